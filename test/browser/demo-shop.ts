import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export const ADMIN = { email: 'admin@example.com', password: 'admin-password' };

export type DemoShop = Awaited<ReturnType<typeof startDemoShop>>;

/** The built server with the demo, on a free port of loopback and a database of its own. */
export async function startDemoShop(env: Record<string, string> = {}) {
  const dataDir = mkdtempSync(join(tmpdir(), 'cartwright-browser-'));
  const main = join(import.meta.dirname, '../../dist/apps/server/src/main.js');
  const server = spawn(process.execPath, [main, 'serve', '--demo'], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: {
      PATH: process.env.PATH,
      HOST: '127.0.0.1',
      PORT: '0',
      CARTWRIGHT_DATA_DIR: dataDir,
      CARTWRIGHT_CONFIG_DIR: join(dataDir, 'config'),
      CARTWRIGHT_ADMIN_EMAIL: ADMIN.email,
      CARTWRIGHT_ADMIN_PASSWORD: ADMIN.password,
      ...env,
    },
  });
  const ended = once(server, 'close').then(() => rmSync(dataDir, { recursive: true, force: true }));

  for await (const line of createInterface(server.stdout)) {
    const url = /is ready at (\S+)/.exec(line)?.[1];
    if (!url) continue;
    setImmediate(() => server.stdout.resume());
    return {
      url,
      async close() {
        server.kill();
        await ended;
      },
    };
  }
  throw new Error('The server did not start; its error is printed above.');
}
