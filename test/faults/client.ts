import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { HttpClient } from '../support/http-client.js';
import type { Server } from './site.js';

const PATIENCE_MS = 90_000;

export interface Traffic {
  answered: number;
  retried: number;
  replayed: number;
  onAnswer?(): unknown;
}

/**
 * Sends each request to the next server. With `traffic` it is a careful client: it gives each write an Idempotency-Key,
 * and sends the request again after a lost answer or a 503. Any other answer, a 500 included, is final.
 */
export function clientOf(servers: Server[], traffic?: Traffic, common: Record<string, string> = {}): HttpClient {
  let turn = 0;

  async function sendOnce(method: string, url: string, body: unknown, headers: Record<string, string>) {
    const listening = servers.filter(({ origin }) => origin);
    const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/ld+json';
    const response = await fetch(listening[turn++ % listening.length].origin + url, {
      method,
      body: typeof body === 'string' || Buffer.isBuffer(body) ? (body as string) : JSON.stringify(body),
      headers: { accept: 'application/ld+json', ...(body !== undefined && { 'content-type': type }), ...headers },
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const [text, isJson] = [bytes.toString(), response.headers.get('content-type')?.includes('json')];
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: isJson && JSON.parse(text),
      text,
      bytes,
    };
  }

  async function request(method: string, url: string, body?: unknown, own: Record<string, string> = {}) {
    if (!traffic) return sendOnce(method, url, body, { ...common, ...own });
    const headers = { ...common, ...own, 'idempotency-key': randomUUID() };
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(100)) {
      const answer = await sendOnce(method, url, body, headers).catch(() => undefined);
      if (answer && answer.status !== 503) {
        traffic.answered++;
        if (answer.headers['idempotent-replayed']) traffic.replayed++;
        traffic.onAnswer?.();
        return answer;
      }
      traffic.retried++;
    }
    throw new Error(`No server answered ${method} ${url}.`);
  }

  const withHeaders = (more: Record<string, string>) => clientOf(servers, traffic, { ...common, ...more });
  const sender = (method: string) => (url: string, body?: unknown, headers?: Record<string, string>) =>
    request(method, url, body, headers);
  return {
    request,
    with: withHeaders,
    withToken: (token: string) => withHeaders({ authorization: `Bearer ${token}` }),
    get: (url: string, headers?: Record<string, string>) => request('GET', url, undefined, headers),
    post: sender('POST'),
    put: sender('PUT'),
    patch: sender('PATCH'),
  } as unknown as HttpClient;
}
