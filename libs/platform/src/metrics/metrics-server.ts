import { createServer, type Server } from 'node:http';
import type { Metrics } from './metrics.js';

/** Answers `GET /metrics` with this process's figures or, without `own`, with those of all its workers together. */
export async function createMetricsServer(own?: Metrics): Promise<Server> {
  const prometheus = await import('prom-client');
  const workers = own ? undefined : new prometheus.AggregatorRegistry();
  const read = async (): Promise<string | undefined> => workers?.clusterMetrics() ?? own?.registry?.metrics();
  return createServer((request, response) => {
    if (request.url?.split('?', 1)[0] !== '/metrics') return void response.writeHead(404).end();
    read().then(
      (text) => response.writeHead(200, { 'content-type': prometheus.prometheusContentType }).end(text),
      () => response.writeHead(503, { 'retry-after': '1' }).end(),
    );
  }).unref();
}
