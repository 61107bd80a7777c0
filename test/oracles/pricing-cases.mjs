// Recorded pricing cases: carts and catalog promotions, each with an `id`, an `input` and what is `expected`.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FILES = { cart: 'carts.jsonl', catalog: 'catalog-promotions.jsonl' };

/** Each case with its `kind`. Ends the process with `usage` if the folder lacks a file. */
export function readCases(folder, usage) {
  const files = Object.values(FILES);
  if (!folder || !files.every((file) => existsSync(join(folder, file)))) {
    console.error(`Usage: ${usage}, where DIR holds ${files.join(' and ')}`);
    process.exit(2);
  }
  return Object.entries(FILES).flatMap(([kind, file]) => {
    const lines = readFileSync(join(folder, file), 'utf8').split('\n').filter(Boolean);
    return lines.map((line) => ({ ...JSON.parse(line), kind }));
  });
}

/** Prints the cases for which `check` throws, and the totals. It is a failure if there is no case. */
export async function checkCases(cases, check) {
  let failed = 0;
  for (const each of cases) {
    try {
      await check(each);
    } catch (error) {
      failed++;
      console.log(`FAIL ${each.id}: ${error.message.slice(0, 2000)}`);
    }
  }
  console.log(`${cases.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 || cases.length === 0 ? 1 : 0;
}

export const pick = (object, keys) => Object.fromEntries(keys.split(/\s+/).map((key) => [key, object[key]]));

/** An adjustment as the cases have it. */
export const recorded = ({ type, amount, neutral, originCode }) => ({
  type,
  amount,
  neutral,
  ...(originCode && { originCode }),
});
