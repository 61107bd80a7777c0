import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { escapeUTF8 } from 'entities/escape';
import type { FastifyReply } from 'fastify';
import { PAGE_POLICY } from './page-policy.js';

export const REDOC_SCRIPT = 'redoc.standalone.js';

/** Its search runs in a worker that it makes from a blob. */
const CONTENT_SECURITY_POLICY = `${PAGE_POLICY}; worker-src blob:`;

/** Its addresses are relative to the page, so they lead to the document of the same section. */
export function sendRedoc(title: string, reply: FastifyReply): FastifyReply {
  return reply.header('content-security-policy', CONTENT_SECURITY_POLICY).send(`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${escapeUTF8(title)}</title>
  </head>
  <body style="margin: 0">
    <redoc spec-url="docs.jsonopenapi" sanitize="true"></redoc>
    <script src="docs/${REDOC_SCRIPT}"></script>
  </body>
</html>`);
}

export async function sendRedocScript(reply: FastifyReply): Promise<FastifyReply> {
  const script = await readFile(createRequire(import.meta.url).resolve(`redoc/bundles/${REDOC_SCRIPT}`));
  return reply.type('text/javascript; charset=utf-8').header('cache-control', 'public, max-age=86400').send(script);
}
