import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

/** Below the ports that the system hands out, one of which any program could be given while the server is down. */
const RANGE = [20_000, 32_000] as const;
const TRIES = 100;

/** The loopback port, unless it is taken. */
export function ifFree(port: number): Promise<number | undefined> {
  return new Promise((resolve) => {
    const probe = createServer((socket) => socket.destroy()).once('error', () => resolve(undefined));
    probe.listen(port, '127.0.0.1', () => probe.close(() => resolve(port)));
  });
}

export async function anyFreePort(): Promise<number> {
  for (let tried = 0; tried < TRIES; tried++) {
    const port = await ifFree(randomInt(...RANGE));
    if (port) return port;
  }
  throw new Error(`Cannot listen on 127.0.0.1, on any of ${TRIES} ports from ${RANGE.join(' to ')}.`);
}
