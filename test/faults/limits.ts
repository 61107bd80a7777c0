import assert from 'node:assert/strict';
import { truncateSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { it, type TestContext } from 'node:test';
import type { HttpClient } from '../support/http-client.js';
import { SHOP } from '../support/paths.js';
import { ADMIN } from '../support/shop.js';
import { fillCart, succeeded } from '../support/steps.js';
import { picture } from '../support/walk/forms.js';
import { clientOf } from './client.js';
import type { Stage } from './main.js';
import { FULL_CART } from './stocked-shop.js';

const MB = 2 ** 20;

async function timed<T>(test: TestContext, what: string, work: () => Promise<T>) {
  const began = performance.now();
  const result = await work();
  test.diagnostic(`${what} in ${Math.round(performance.now() - began)} ms`);
  return result;
}

/** Unlike fetch, this reads an answer that comes while it is still sending. */
function post(url: string, headers: Record<string, string>, body: Buffer) {
  return new Promise<{ status: number; text: string }>((resolve, reject) => {
    const sending = request(url, { method: 'POST', headers, agent: false }, (response) => {
      response.once('data', (text) => {
        resolve({ status: response.statusCode!, text: String(text) });
        sending.destroy();
      });
    });
    sending.on('error', reject).end(body);
  });
}

/** Prepares an administrator's upload, and gives the function that sends it. */
async function upload(stage: Stage, path: string, content: Buffer, name: string) {
  const form = new FormData();
  form.append('file', new Blob([content]), name);
  const encoded = new Response(form);
  const body = Buffer.from(await encoded.arrayBuffer());
  const { token } = await succeeded(clientOf(stage.servers).post('/api/v2/admin/administrators/token', ADMIN));
  const headers = { 'content-type': encoded.headers.get('content-type')!, authorization: `Bearer ${token}` };
  return () => post(`${stage.servers[0].origin}/api/v2/admin/${path}`, headers, body);
}

/** Input just past each default limit. The processes have a heap of 512 MB. */
export function limits(stage: Stage) {
  type Send = () => Promise<{ status: number; text: string }>;

  function refuses(what: string, status: number, reason: RegExp, prepare: (http: HttpClient) => Send | Promise<Send>) {
    it(`refuses ${what}`, async (test) => {
      const answer = await timed(test, 'refused', await prepare(clientOf(stage.servers)));
      assert.equal(answer.status, status);
      assert.match(answer.text, reason);
    });
  }

  refuses('1,000,001 units on a line', 422, /1,?000,?000 units/, async (http) => {
    const { tokenValue } = await fillCart(http, { KETTLE: 1_000_000 });
    return () => http.post(`${SHOP}/orders/${tokenValue}/items`, { productVariant: 'KETTLE', quantity: 1 });
  });
  refuses(
    "a cart's 2,001st line",
    422,
    /2,?000 lines/,
    (http) => () => http.post(`${SHOP}/orders/${FULL_CART}/items`, { productVariant: 'KETTLE', quantity: 1 }),
  );
  refuses(
    'a body of 1 MB and a byte',
    413,
    /1048576 bytes/,
    () => () =>
      post(
        `${stage.servers[0].origin}${SHOP}/orders`,
        { 'content-type': 'application/json' },
        Buffer.alloc(MB + 1, ' '),
      ),
  );
  for (const depth of [33, 500_000]) {
    refuses(
      `${depth.toLocaleString('en')} levels in a body`,
      400,
      /32 levels/,
      (http) => () => http.post(`${SHOP}/orders`, `{"a":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`),
    );
  }
  refuses(
    'four levels of include',
    400,
    /3 levels/,
    (http) => () => http.get(`${SHOP}/products?include=defaultVariant.product.defaultVariant.product`),
  );
  refuses('an image of 10 MB and a byte', 422, /10 ?MB|10485760/, async () =>
    upload(stage, 'products/KETTLE/images', Buffer.concat([await picture()], 10 * MB + 1), 'picture.png'),
  );
  refuses('an uploaded catalogue of 200 MB and a byte', 422, /200 ?MB|209715200/, () =>
    upload(stage, 'imports', Buffer.alloc(200 * MB + 1, 'Handle,Title\n'), 'large.csv'),
  );

  it('clamps a page to 500 rows', async (test) => {
    const url = `${SHOP}/product-variants?itemsPerPage=1000000`;
    const { body } = await timed(test, 'sent', () => clientOf(stage.servers).get(url));
    assert.equal(body['hydra:member'].length, 500);
  });

  it('refuses to import 200 MB and a byte', async (test) => {
    const file = join(stage.site.folder, 'large.csv');
    writeFileSync(file, 'Handle,Title\n');
    truncateSync(file, 200 * MB + 1);
    await timed(test, 'refused', () =>
      assert.rejects(stage.site.command('import', file), { stderr: /200 ?MB|209715200/ }),
    );
  });
}
