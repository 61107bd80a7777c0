import pg from 'pg';
import { createAdjustment, splitEvenly, withShares } from '../../dist/libs/pricing/src/index.js';
import { expectEqual } from '../checks.mjs';
import { table } from '../table.mjs';
import { layouts } from './layouts.mjs';

const QUANTITIES = [1, 100, 10_000];
const REPEATS = 7;

/** A discount and a tax on every unit. They differ in each round, and are the same for every layout. */
function price(quantity, round) {
  const [discount, tax] = [-(100 + round) * quantity - 1, (180 - round) * quantity + 1];
  const spread = (runs, type, amount) =>
    withShares(runs, splitEvenly(amount, quantity), (share) => createAdjustment(type, type, share));
  const runs = spread(spread([{ count: quantity, adjustments: [] }], 'order_promotion', discount), 'tax', tax);
  return { runs, sum: discount + tax };
}

const sumOf = (loaded) =>
  loaded.reduce((sum, { count = 1, adjustments }) => sum + count * (adjustments[0].amount + adjustments[1].amount), 0);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function timed(times, work) {
  const start = performance.now();
  const result = await work();
  times.push(performance.now() - start);
  return result;
}

async function measureLayout(client, layout, quantity) {
  const query = async (text, values) => (await client.query(text, values)).rows;
  let statements;
  const counted = (text, values) => (statements++, query(text, values));
  await query('drop table if exists item, unit, adjustment');
  await layout.create(query, quantity);
  const [saves, loads] = [[], []];
  for (let round = 0; round < REPEATS; round++) {
    await query('vacuum analyze');
    const { runs, sum } = price(quantity, round);
    await timed(loads, () => layout.load(query));
    statements = 0;
    await timed(saves, async () => {
      await counted('begin');
      await layout.save(counted, await layout.load(counted), runs);
      await counted('commit');
    });
    expectEqual('the sum of the adjustments', sumOf(await layout.load(query)), sum);
  }
  const [[bytes]] = (await client.query({ text: layout.bytes, rowMode: 'array' })).rows;
  return { saveMs: median(saves), loadMs: median(loads), statements, bytes: Number(bytes) };
}

/** The report on three ways to store units. */
export async function compareUnitStorage(postgres) {
  const client = new pg.Client(await postgres.copy('template0', 'units_run'));
  await client.connect();
  const unitStorage = [];
  try {
    for (const [name, layout] of Object.entries(layouts)) {
      for (const quantity of QUANTITIES) {
        unitStorage.push({ layout: name, quantity, ...(await measureLayout(client, layout, quantity)) });
      }
    }
  } finally {
    await client.end();
  }
  const headings = ['units stored as', 'quantity', 'reprice and save ms', 'load ms', 'SQL', 'bytes'];
  return { text: table(headings, unitStorage.map(Object.values)), data: { unitStorage } };
}
