import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { type DemoShop, startDemoShop } from './demo-shop.js';

describe('serving the built apps', () => {
  let shop: DemoShop;
  before(async () => (shop = await startDemoShop()));
  after(() => shop.close());

  const visit = (path: string) => fetch(shop.url + path, { headers: { accept: 'text/html,*/*' } });

  it('answers every page of an app with its index, under a strict policy', async () => {
    for (const path of ['/admin', '/admin/', '/admin/orders/7']) {
      const page = await visit(path);
      assert.match(await page.text(), /<title>Back office/);
      assert.equal(page.headers.get('cache-control'), 'no-cache');
      assert.match(page.headers.get('content-security-policy')!, /^default-src 'none'; script-src 'self';/);
      assert.doesNotMatch(page.headers.get('content-security-policy')!, /unsafe/);
    }
  });

  it('sends a bundle compressed, to be kept for good', async () => {
    const { headers } = await visit(/src="([^"]+)"/.exec(await (await visit('/admin')).text())![1]);
    assert.equal(headers.get('content-encoding'), 'gzip');
    assert.match(headers.get('cache-control')!, /immutable/);
  });

  it('never passes a page off as a missing file or operation', async () => {
    for (const path of ['/assets/admin/gone.js', '/api/v2/shop/nothing', '/media/nothing']) {
      assert.equal((await visit(path)).status, 404, path);
    }
  });
});
