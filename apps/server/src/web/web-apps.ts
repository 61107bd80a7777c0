import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Settings } from '#lib/settings';
import { contentSecurityPolicy } from './content-security-policy.js';

/** A single-page app that scripts/build-web.mjs has bundled. */
export interface WebApp {
  /** Its folder under apps/. */
  name: string;
  /** Where its pages are, without a closing slash. */
  path: string;
}

export const BACK_OFFICE: WebApp = { name: 'admin', path: '/admin' };
export const STOREFRONT: WebApp = { name: 'storefront', path: '' };

const BUILT = join(import.meta.dirname, '../../../../web');
/** What is missing under these stays missing, whoever asks. */
const NOT_PAGES = /^\/(api|assets|health|media|\.well-known)([/?]|$)/;

/** A server that runs from its source has no bundles, and serves the API alone. */
export async function serveWebApps(server: FastifyInstance, apps: WebApp[], settings: Settings): Promise<void> {
  for (const { name, path } of apps.filter((app) => existsSync(join(BUILT, app.name)))) {
    await server.register(import('@fastify/static'), {
      root: join(BUILT, name, 'assets'),
      prefix: `/assets/${name}/`,
      decorateReply: false,
      index: false,
      wildcard: false,
      preCompressed: true,
      // A file's name holds the hash of its content.
      immutable: true,
      maxAge: '1y',
    });

    const headers = { 'content-security-policy': contentSecurityPolicy(settings), 'cache-control': 'no-cache' };
    const sendPage = async (reply: FastifyReply): Promise<FastifyReply> =>
      reply
        .headers(headers)
        .type('text/html; charset=utf-8')
        .send(await readFile(join(BUILT, name, 'index.html')));

    server.get(path || '/', (_request, reply) => sendPage(reply));
    // The app's own router knows the pages below its path. A wildcard route would turn other methods' 404 into 405.
    server.addHook('onRequest', (request, reply, done) => {
      if (request.is404 && asksForPage(request, path)) sendPage(reply).catch(done);
      else done();
    });
  }
}

function asksForPage({ method, url, headers: { accept = '' } }: FastifyRequest, path: string): boolean {
  const isRead = method === 'GET' || method === 'HEAD';
  return isRead && accept.includes('text/html') && url.startsWith(`${path}/`) && !NOT_PAGES.test(url);
}
