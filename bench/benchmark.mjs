import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { withPostgres } from './cluster.mjs';
import { CONCURRENCY } from './load.mjs';
import { parseOptions, usage } from './options.mjs';

export async function benchmark(args) {
  const options = parseOptions(args);
  if (options.help) return console.log(usage);
  for (const target of options.targets) await target.install();

  const results = {};
  await withPostgres(async (postgres) => {
    for (const report of [describeRun, ...options.reports]) {
      const { text, data } = await report(postgres, options);
      console.log(`${text}\n`);
      Object.assign(results, data);
    }
  });
  if (options.json) writeFileSync(options.json, `${JSON.stringify(results, null, 2)}\n`);
}

async function describeRun(postgres, { seconds, rounds }) {
  const run = {
    date: new Date().toISOString(),
    cpu: cpus()[0]?.model,
    cores: availableParallelism(),
    memoryGb: Math.round(totalmem() / 1e9),
    node: process.versions.node,
    postgres: (await postgres.describe()).version,
    concurrency: CONCURRENCY,
    seconds,
    rounds,
  };
  const text =
    `${run.cores} cores (${run.cpu}), ${run.memoryGb} GB, Node ${run.node}, PostgreSQL ${run.postgres}. ` +
    `Concurrency ${CONCURRENCY}; a warm-up, then ${rounds} × ${seconds} s for each server.`;
  return { text, data: { run } };
}
