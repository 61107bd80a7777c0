import assert from 'node:assert/strict';
import { ADMIN } from './demo-shop.js';

/** Prepares and checks behind a page's back, as the administrator in the admin section and a guest in the shop. */
export async function connect(url: string) {
  let authorization = '';
  async function call(method: string, path: string, body?: object) {
    const response = await fetch(`${url}/api/v2${path}`, {
      method,
      body: JSON.stringify(body),
      headers: {
        ...(body && { 'content-type': method === 'PATCH' ? 'application/merge-patch+json' : 'application/ld+json' }),
        ...(authorization && path.startsWith('/admin') && { authorization }),
      },
    });
    const text = await response.text();
    assert.ok(response.ok, `${method} ${path}: ${text}`);
    return text && JSON.parse(text);
  }
  authorization = `Bearer ${(await call('POST', '/admin/administrators/token', ADMIN)).token}`;
  return call;
}

export type Api = Awaited<ReturnType<typeof connect>>;
