import type { AddressInfo } from 'node:net';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { loadSettings, type Settings, UserError } from '#lib/platform';
import { createApp } from '../create-app.js';
import { prepareShop } from '../prepare-shop.js';
import { appOptions, defineCommand } from './command.js';

const REQUEST_GRACE_MS = 15_000;

export const serve = defineCommand({
  summary: 'Serve the API, and run background jobs.',
  options: { demo: { type: 'boolean', help: 'Fill a new database with the demo shop' } },
  async run({ demo = false }) {
    const settings = loadSettings(process.env);
    const stopRequested = stopSignal();
    const app = await createApp({ ...appOptions(), settings });
    try {
      const notes = await prepareShop(app, { demo });
      const url = await listen(app, settings);
      console.log(
        [
          `Cartwright is ready at ${url}`,
          `API docs: ${settings.publicUrl ?? url}/api/v2/docs`,
          `Data: ${settings.dataDir}`,
          ...notes,
        ].join('\n'),
      );
      await stopRequested;
    } finally {
      await shutDown(app);
    }
  },
});

/** The listeners stay: under npm one Ctrl-C arrives twice, and the second must not cut the shutdown short. */
function stopSignal(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
}

async function listen(app: NestFastifyApplication, { host, port }: Settings): Promise<string> {
  try {
    await app.getHttpAdapter().getInstance().listen({ host, port });
  } catch (cause) {
    const { code, syscall, message } = cause as NodeJS.ErrnoException;
    if (!syscall) throw cause;
    const reason = code === 'EADDRINUSE' ? 'another program is using it' : message;
    throw new UserError(`Cannot listen on port ${port} of ${host}: ${reason}. Set another PORT or HOST.`, { cause });
  }
  const bound = app.getHttpServer().address() as AddressInfo;
  return `http://${host.includes(':') ? `[${host}]` : host}:${bound.port}`;
}

/** Requests under way finish before any module is closed. */
async function shutDown(app: NestFastifyApplication): Promise<void> {
  const server = app.getHttpServer();
  // A kept-alive connection falls idle once its last request is answered.
  const sweep = setInterval(() => server.closeIdleConnections(), 100);
  const deadline = setTimeout(() => server.closeAllConnections(), REQUEST_GRACE_MS);
  await app.getHttpAdapter().getInstance().close();
  clearInterval(sweep);
  clearTimeout(deadline);
  await app.close();
}
