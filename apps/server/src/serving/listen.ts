import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { createMetricsServer, type Metrics } from '#lib/platform';
import { type Settings, UserError } from '#lib/settings';

interface Address {
  readonly host: string;
  readonly port: number;
  /** The settings that chose it. */
  readonly setBy: string;
}

/** Gives the URL at which `server` can be reached, once `start` has made it listen. */
export async function listen(
  server: Server,
  { host, port, setBy }: Address,
  start: () => Promise<unknown>,
): Promise<string> {
  try {
    await start();
  } catch (cause) {
    const { code, syscall, message } = cause as NodeJS.ErrnoException;
    if (!syscall) throw cause;
    const reason = code === 'EADDRINUSE' ? 'another program is using it' : message;
    throw new UserError(`Cannot listen on port ${port} of ${host}: ${reason}. Set another ${setBy}.`, { cause });
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

/** Metrics have a port of their own, so that opening the API to the world does not open them. */
export async function serveMetrics(
  { metricsHost: host, metricsPort: port }: Settings,
  own?: Metrics,
): Promise<string[]> {
  if (port === undefined) return [];
  const server = await createMetricsServer(own);
  const setBy = 'CARTWRIGHT_METRICS_PORT or CARTWRIGHT_METRICS_HOST';
  const url = await listen(server, { host, port, setBy }, () => once(server.listen(port, host), 'listening'));
  return [`Metrics: ${url}/metrics`];
}
