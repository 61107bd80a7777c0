// Sets up recorded pricing cases through the admin API of the built server, replays them through its shop API, and
// compares the outcome unit by unit.
// Usage: node test/oracles/pricing-api.mjs DIR [PATTERN], where DIR holds carts.jsonl and catalog-promotions.jsonl,
// and PATTERN is a regular expression for the ids to run.
import { deepStrictEqual } from 'node:assert';
import { cartResult, catalogResult, comparable } from './pricing-api/replay.mjs';
import { setUp } from './pricing-api/set-up.mjs';
import { openStore } from './pricing-api/store.mjs';
import { checkCases, readCases } from './pricing-cases.mjs';

const resultOf = { cart: cartResult, catalog: catalogResult };
const [folder, pattern = ''] = process.argv.slice(2);
const cases = readCases(folder, 'node test/oracles/pricing-api.mjs DIR [PATTERN]');
const chosen = cases.filter(({ id }) => new RegExp(pattern).test(id));

const store = await openStore();
try {
  await checkCases(chosen, async ({ kind, input, expected }) => {
    await store.empty();
    await setUp(store, input);
    deepStrictEqual(comparable(await resultOf[kind](store, input)), comparable(expected));
  });
} finally {
  await store.close();
}
