import { admin } from './admin.js';
import { backup, restore } from './backup.js';
import { client } from './client.js';
import type { Command } from './command.js';
import { config } from './config.js';
import { exportFile } from './export.js';
import { fixtures } from './fixtures.js';
import { importFile } from './import.js';
import { init } from './init.js';
import { migrate } from './migrate.js';
import { openapi } from './openapi.js';
import { serve } from './serve.js';

export const commands: Record<string, Command> = {
  serve,
  import: importFile,
  export: exportFile,
  fixtures,
  admin,
  migrate,
  backup,
  restore,
  openapi,
  config,
  init,
  client,
};
