import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { faultOfTarget, guardedLookup, type PrivateTargets } from './targets.js';
import type { Attempt } from './webhook-delivery.entity.js';

const KEPT_BYTES = 1024;

export type Outcome = Pick<Attempt, 'status' | 'detail'>;

interface Post {
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly body: string;
  readonly allowed: PrivateTargets;
  /** For the whole exchange, from looking up the name to the last byte that is read. */
  readonly seconds: number;
}

/** Calls a URL that is not to be trusted. It follows no redirect and never throws. */
export async function post({ url, headers, body, allowed, seconds }: Post): Promise<Outcome> {
  // A socket looks up no host that is already an address.
  const fault = faultOfTarget(url, allowed);
  if (fault) return { status: null, detail: fault };
  const target = new URL(url);
  const signal = AbortSignal.timeout(seconds * 1000);
  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const options = { method: 'POST', headers, signal, agent: false, lookup: guardedLookup(allowed) };
      (target.protocol === 'https:' ? https : http)
        .request(target, options, resolve)
        .on('error', reject)
        .on('close', () => reject(new Error('The connection closed without an answer.')))
        .end(body);
    });
    return { status: response.statusCode!, detail: await startOf(response) };
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    return { status: null, detail: signal.aborted ? `No answer came within ${seconds} s.` : message || String(code) };
  }
}

async function startOf(response: IncomingMessage): Promise<string> {
  let read = Buffer.alloc(0);
  try {
    for await (const chunk of response) {
      read = Buffer.concat([read, chunk as Buffer]);
      if (read.length >= KEPT_BYTES) break;
    }
  } catch {
    // The status has come, and it alone decides.
  }
  return read.subarray(0, KEPT_BYTES).toString().replaceAll('\0', '');
}
