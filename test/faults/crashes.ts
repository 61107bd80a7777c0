import assert from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import { it } from 'node:test';
import { complete, readyCart, signInAdmin, succeeded } from '../support/steps.js';
import { times } from '../support/times.js';
import { assertBooksBalance } from './books.js';
import { clientOf, type Traffic } from './client.js';
import type { Stage } from './main.js';
import { type Server, within } from './site.js';

const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 30);
const CHECKOUTS_A_ROUND = 34;
const BUYERS = 12;
const REQUESTS_A_CHECKOUT = 7;

interface Acknowledged {
  email: string;
  number: string;
  total: number;
  units: number;
  paid: boolean;
}

/** In each round buyers check out, and after a random number of answers something gets SIGKILL. */
export function crashes(stage: Stage) {
  const acknowledged: Acknowledged[] = [];
  const traffic: Traffic = { answered: 0, retried: 0, replayed: 0 };
  const orderRows = async () => Number((await stage.site.sql('select count(*) from "order"'))[0].count);
  let rowsBefore: number;

  async function crashServer(server: Server) {
    await server.end('SIGKILL');
    await server.start();
  }

  async function crashDatabase() {
    stage.site.killDatabase();
    for (const server of stage.servers) {
      await within(60, 'a server to reconnect', async () => (await fetch(`${server.origin}/health/ready`)).ok);
    }
  }

  async function crashAll() {
    const ended = stage.servers.map((server) => server.end('SIGKILL'));
    stage.site.killDatabase();
    await Promise.all(ended);
    await Promise.all(stage.servers.map((server) => server.start()));
  }

  it(`serves ${ROUNDS * CHECKOUTS_A_ROUND} checkouts through ${ROUNDS} crashes`, async (test) => {
    const http = clientOf(stage.servers, traffic);
    const admin = await signInAdmin(http);
    await succeeded(
      admin.post('/api/v2/admin/webhook-endpoints', { url: stage.inboxes.webhookUrl, eventTypes: ['order.placed'] }),
    );
    rowsBefore = await orderRows();

    async function checkOut(buyer: number) {
      const [email, quantity, paid] = [`buyer${buyer}@example.com`, 1 + (buyer % 7), buyer % 3 === 0];
      const cart = await readyCart(
        http,
        { [`STOCKED_${buyer % 4}`]: quantity, [`STOCKED_${(buyer + 1) % 4}`]: 2 },
        { email },
      );
      const { number, total, payments } = await succeeded(complete(http, cart));
      if (paid) await succeeded(admin.patch(`/api/v2/admin/payments/${payments[0].id}/complete`, {}));
      acknowledged.push({ email, number, total, units: quantity + 2, paid });
    }

    const [first, second] = stage.servers.map((server) => () => crashServer(server));
    const victims = [crashDatabase, first, crashDatabase, second, crashDatabase, crashAll];
    for (let round = 0; round < ROUNDS; round++) {
      const waiting = times(CHECKOUTS_A_ROUND, (i) => round * CHECKOUTS_A_ROUND + i);
      const moment = traffic.answered + randomInt(10, (CHECKOUTS_A_ROUND - BUYERS) * REQUESTS_A_CHECKOUT);
      const crash = new Promise<void>((resolve) => {
        traffic.onAnswer = () => traffic.answered >= moment && resolve();
      }).then(victims[round % victims.length]);
      await Promise.all([
        crash,
        ...times(BUYERS, async () => {
          while (waiting.length > 0) await checkOut(waiting.shift()!);
        }),
      ]);
    }
    test.diagnostic(`${traffic.answered} answers, after ${traffic.retried} retries; ${traffic.replayed} were replays`);
    assert.ok(traffic.retried >= ROUNDS, 'The crashes hit no request.');
  });

  it('has every acknowledged order once, as it was acknowledged, and no other order or cart', async () => {
    const stored = await stage.site.sql(`
      select email, number, "order".total::integer, payment_state = 'paid' as paid,
        (select sum(quantity)::integer from order_item where order_id = "order".id) as units
      from "order" join customer on customer.id = customer_id where email like 'buyer%' order by number`);
    assert.equal(acknowledged.length, ROUNDS * CHECKOUTS_A_ROUND);
    assert.deepEqual(
      stored,
      acknowledged.toSorted((a, b) => a.number.localeCompare(b.number)),
    );
    assert.equal(await orderRows(), rowsBefore + acknowledged.length);
  });

  it('has totals that equal their parts, and stock that balances', () => assertBooksBalance(stage.site));

  it("has delivered each order's mail and webhook, and none for an order that does not exist", async (test) => {
    const { recipients, orderNumbers } = stage.inboxes;
    await within(120, 'mail and webhooks', () => {
      const [mailed, told] = [new Set(recipients()), new Set(orderNumbers)];
      return acknowledged.every(({ email, number }) => mailed.has(email) && told.has(number));
    });
    assert.equal(new Set(orderNumbers).size, acknowledged.length);
    const mails = recipients().filter((address) => address.startsWith('buyer')).length;
    test.diagnostic(`${acknowledged.length} orders, ${mails} mails, ${orderNumbers.length} webhooks`);
  });

  it('has logged no failed request, and stops cleanly', async () => {
    for (const server of stage.servers) {
      assert.deepEqual(
        server.stderr.split('\n').filter((line) => line.includes('A request failed')),
        [],
      );
      assert.equal(await server.end(), 0);
    }
  });
}
