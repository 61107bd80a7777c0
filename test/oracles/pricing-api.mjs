// Sets up recorded pricing cases through the admin API of the built server, replays them through its shop API, and
// compares the outcome unit by unit.
// Usage: node test/oracles/pricing-api.mjs DIR [PATTERN], where DIR holds carts.jsonl and catalog-promotions.jsonl,
// and PATTERN is a regular expression for the ids to run.
import { deepStrictEqual } from 'node:assert';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cartResult, catalogResult, comparable } from './pricing-api/replay.mjs';
import { setUp } from './pricing-api/set-up.mjs';
import { openStore } from './pricing-api/store.mjs';

const suites = { 'carts.jsonl': cartResult, 'catalog-promotions.jsonl': catalogResult };
const [directory, pattern = ''] = process.argv.slice(2);
if (!directory || !Object.keys(suites).every((file) => existsSync(join(directory, file)))) {
  const files = Object.keys(suites).join(' and ');
  console.error(`Usage: node test/oracles/pricing-api.mjs DIR [PATTERN], where DIR holds ${files}`);
  process.exit(2);
}

let passed = 0;
let failed = 0;
const store = await openStore();
try {
  for (const [file, resultOf] of Object.entries(suites)) {
    for (const line of readFileSync(join(directory, file), 'utf8').split('\n').filter(Boolean)) {
      const { id, input, expected } = JSON.parse(line);
      if (!new RegExp(pattern).test(id)) continue;
      try {
        await store.empty();
        await setUp(store, input);
        deepStrictEqual(comparable(await resultOf(store, input)), comparable(expected));
        passed++;
      } catch (error) {
        failed++;
        console.log(`FAIL ${id}: ${error.message.slice(0, 2000)}`);
      }
    }
  }
} finally {
  await store.close();
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
