import cluster from 'node:cluster';
import { Logger } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { Database, loadSettings, Metrics, ServerLogger, type Settings, UserError } from '#lib/platform';
import { createApp } from '../create-app.js';
import { listen, serveMetrics } from '../listen.js';
import { prepareShop } from '../prepare-shop.js';
import { connectionWarnings, type Ready, Workers } from '../workers.js';
import { appOptions, defineCommand } from './command.js';

const REQUEST_GRACE_MS = 15_000;
const MOST_WORKERS = 256;

export const serve = defineCommand({
  summary: 'Serve the API, and run background jobs.',
  options: {
    demo: { type: 'boolean', help: 'Fill a new database with the demo shop' },
    workers: { type: 'string', help: 'The number of processes that share the port; 1 by default' },
  },
  async run({ demo = false, workers = '1' }) {
    const count = /^\d+$/.test(workers) ? Number(workers) : 0;
    if (count < 1 || count > MOST_WORKERS) {
      throw new UserError(`--workers must be a whole number from 1 to ${MOST_WORKERS}, but is "${workers}".`);
    }
    const settings = loadSettings(process.env);
    await (count > 1 && cluster.isPrimary ? supervise(settings, count) : work(settings, demo, count));
  },
});

async function supervise(settings: Settings, count: number): Promise<void> {
  Logger.overrideLogger(new ServerLogger(settings));
  const stopRequested = stopSignal();
  const workers = new Workers();
  try {
    const metrics = await serveMetrics(settings);
    const lines = await Promise.race([workers.start(count), stopRequested.then(() => undefined)]);
    if (lines) console.log([...lines, `Workers: ${count}`, ...metrics].join('\n'));
    await stopRequested;
  } finally {
    await workers.stop();
  }
}

async function work(settings: Settings, demo: boolean, workers: number): Promise<void> {
  const stopRequested = stopSignal();
  const app = await createApp({ ...appOptions(), settings, storefront: demo });
  try {
    const { host, port } = settings;
    const metrics = cluster.isWorker ? [] : await serveMetrics(settings, app.get(Metrics));
    const isFirst = (cluster.worker?.id ?? 1) === 1;
    const notes = isFirst ? await prepareShop(app, { demo }) : [];
    if (isFirst && workers > 1) notes.push(...(await connectionWarnings(app.get(Database), settings, workers)));
    const fastify = app.getHttpAdapter().getInstance();
    const url = await listen(fastify.server, { host, port, setBy: 'PORT or HOST' }, () =>
      fastify.listen({ host, port }),
    );
    const ready = [
      `Cartwright is ready at ${url}`,
      `Back office: ${settings.publicUrl ?? url}/admin`,
      `API docs: ${settings.publicUrl ?? url}/api/v2/docs`,
      `Data: ${settings.dataDir}`,
      ...notes,
      ...metrics,
    ];
    if (cluster.worker) cluster.worker.send({ ready } satisfies Ready);
    else console.log(ready.join('\n'));
    await stopRequested;
  } finally {
    await shutDown(app);
  }
}

/** The listeners stay: under npm one Ctrl-C arrives twice, and the second must not cut the shutdown short. */
function stopSignal(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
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
