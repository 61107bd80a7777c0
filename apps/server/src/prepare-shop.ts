import type { INestApplicationContext } from '@nestjs/common';

/** Gives lines for the operator, which `serve` prints once it listens. It runs at every start, in every process. */
type Step = (app: INestApplicationContext, options: { demo: boolean }) => Promise<string[]>;

/** What a new database needs before it serves: first-run setup, and with `--demo` the demo shop. */
const steps: Step[] = [];

export async function prepareShop(app: INestApplicationContext, options: { demo: boolean }): Promise<string[]> {
  const notes: string[] = [];
  for (const step of steps) notes.push(...(await step(app, options)));
  return notes;
}
