import { admin } from './admin.js';
import type { Command } from './command.js';
import { fixtures } from './fixtures.js';
import { migrate } from './migrate.js';
import { serve } from './serve.js';

export const commands: Record<string, Command> = {
  serve,
  fixtures,
  admin,
  migrate,
};
