import { accessSync, constants } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { reports } from './reports.mjs';
import { scenarios } from './scenarios.mjs';
import { targets } from './target.mjs';

const scenarioNames = Object.keys(scenarios);
const reportNames = Object.keys(reports);
const targetNames = targets.map((target) => target.name);

export const usage = `Usage: npm run bench -- [options]

  --table NAME     print just this table; may be repeated (${reportNames.join(', ')})
  --only SCENARIO  compare the servers in just this one; may be repeated (${scenarioNames.join(', ')})
  --target NAME    run just this server in that comparison; may be repeated (${targetNames.join(', ')})
  --seconds N      length of each turn; the warm-up is twice that (3)
  --rounds N       turns for each server (3)
  --json FILE      also write the results there

Seeded databases are kept in CARTWRIGHT_BENCH_DIR; delete that folder to seed afresh.`;

export function parseOptions(args) {
  const { values } = parseArgs({
    args,
    options: {
      table: { type: 'string', multiple: true },
      only: { type: 'string', multiple: true },
      target: { type: 'string', multiple: true },
      seconds: { type: 'string', default: '3' },
      rounds: { type: 'string', default: '3' },
      json: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const chosenTargets = choose('--target', values.target ?? targetNames, targetNames);
  const tables = values.table ?? (values.only || values.target ? ['servers'] : reportNames);
  return {
    help: values.help,
    reports: choose('--table', tables, reportNames).map((name) => reports[name]),
    scenarios: choose('--only', values.only ?? scenarioNames, scenarioNames),
    targets: targets.filter((target) => chosenTargets.includes(target.name)),
    seconds: wholeNumber('--seconds', values.seconds, 600),
    rounds: wholeNumber('--rounds', values.rounds, 100),
    json: values.json && writablePath(values.json),
  };
}

function choose(flag, chosen, known) {
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`${flag} does not know "${unknown}"; choose from ${known.join(', ')}`);
  return known.filter((name) => chosen.includes(name));
}

function wholeNumber(flag, text, most) {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new Error(`${flag} takes a whole number from 1 to ${most}, not "${text}"`);
}

/** Checked now rather than after minutes of load. `npm run` changes folder, and keeps the caller's in INIT_CWD. */
function writablePath(file) {
  const path = resolve(process.env.INIT_CWD ?? '.', file);
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch {
    throw new Error(`--json cannot write into ${dirname(path)}; create that folder or choose another`);
  }
  return path;
}
