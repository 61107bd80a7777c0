import assert from 'node:assert/strict';
import { it } from 'node:test';
import { SHOP } from '../support/paths.js';
import { ADDRESS } from '../support/shop.js';
import { complete, fillCart, readyCart, succeeded } from '../support/steps.js';
import { times } from '../support/times.js';
import { assertBooksBalance } from './books.js';
import { clientOf } from './client.js';
import type { Stage } from './main.js';

const count = (answers: { status: number }[], status: number) =>
  answers.filter((each) => each.status === status).length;

/** Requests at the same moment, spread over both processes, with no key and no retry. */
export function races(stage: Stage) {
  async function completeAtOnce(buyers: number, lines: (buyer: number) => Record<string, number>, details = {}) {
    const http = clientOf(stage.servers);
    const carts = await Promise.all(
      times(buyers, (i) => readyCart(http, lines(i), { email: `racer${i}@example.com`, ...details })),
    );
    return Promise.all(carts.map((cart) => complete(http, cart)));
  }

  it('sells the last 5 units to 5 of 200 buyers', async () => {
    const answers = await completeAtOnce(200, () => ({ LAST_FIVE: 1 }));
    assert.deepEqual([count(answers, 200), count(answers, 422)], [5, 195]);
    const stock = await stage.site.sql("select on_hand, on_hold from product_variant where code = 'LAST_FIVE'");
    assert.deepEqual(
      stock.map((row) => [Number(row.on_hand), Number(row.on_hold)]),
      [[5, 5]],
    );
  });

  it('gives a single-use coupon to one of 40 buyers', async () => {
    const answers = await completeAtOnce(40, () => ({ KETTLE: 1 }), { couponCode: 'ONCE' });
    assert.equal(count(answers, 200), 1);
    assert.equal(count(answers, 409) + count(answers, 422), 39);
    assert.equal(Number((await stage.site.sql('select used from promotion_coupon'))[0].used), 1);
  });

  it('counts every one of 41 parallel edits of one cart', async () => {
    const http = clientOf(stage.servers);
    const url = `${SHOP}/orders/${(await fillCart(http, { KETTLE: 1 })).tokenValue}`;
    await Promise.all([
      ...times(40, (i) => succeeded(http.post(`${url}/items`, { productVariant: `LINE_${i % 10}`, quantity: 1 }))),
      succeeded(http.put(url, { email: 'editor@example.com', billingAddress: ADDRESS })),
    ]);
    const { items, itemsTotal, billingAddress } = await succeeded(http.get(url));
    const lines: { quantity: number; total: number }[] = items;
    assert.deepEqual(
      lines.map(({ quantity }) => quantity),
      [1, ...times(10, () => 4)],
    );
    assert.equal(
      itemsTotal,
      lines.reduce((sum, { total }) => sum + total, 0),
    );
    assert.equal(billingAddress.city, ADDRESS.city);
  });

  it('completes 60 carts with the same items in opposite order, without a deadlock', async () => {
    const answers = await completeAtOnce(60, (i) => (i % 2 ? { LEFT: 1, RIGHT: 2 } : { RIGHT: 2, LEFT: 1 }));
    assert.equal(count(answers, 200), 60);
    // The server would have tried again after one, so only the database can tell.
    assert.doesNotMatch(stage.site.databaseLog(), /deadlock detected/);
    await assertBooksBalance(stage.site);
  });

  it('has no deadlock either while other carts are being linked to the same variant and promotion', async () => {
    // A foreign key's check holds this lock until its transaction ends.
    const release = await stage.site.hold(
      'select from promotion for key share; select from product_variant for key share',
    );
    const answers = await completeAtOnce(120, (i): Record<string, number> => (i % 2 ? { LEFT: 1 } : { KETTLE: 1 }));
    await release();
    assert.equal(count(answers, 200), 120);
    assert.doesNotMatch(stage.site.databaseLog(), /deadlock detected/);
  });
}
