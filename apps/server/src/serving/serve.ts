import cluster from 'node:cluster';
import { Logger } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { Database, Metrics, ServerLogger } from '#lib/platform';
import type { Settings } from '#lib/settings';
import { type AppOptions, createApp } from '../create-app.js';
import { connectionWarnings } from './connection-warnings.js';
import { listen, serveMetrics } from './listen.js';
import { prepareShop } from './prepare-shop.js';
import { type Ready, Workers } from './workers.js';

const REQUEST_GRACE_MS = 15_000;

/** Serves until a signal asks to stop. With several workers, the first process only looks after the others. */
export function serveShop(options: AppOptions, demo: boolean, workers: number): Promise<void> {
  return workers > 1 && cluster.isPrimary ? supervise(options.settings, workers) : work(options, demo, workers);
}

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

async function work(options: AppOptions, demo: boolean, workers: number): Promise<void> {
  const { settings } = options;
  const stopRequested = stopSignal();
  const app = await createApp({ ...options, storefront: demo });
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
