import { withContenders } from './contenders.mjs';
import { measure } from './measure.mjs';
import { residentMb } from './process-usage.mjs';
import { scenarios } from './scenarios.mjs';
import { figure, table } from './table.mjs';

const PEER = 'vendure';

const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

/** The report on the servers side by side. */
export function compareServers(postgres, options) {
  return withContenders(options.targets, postgres, async (contenders) => {
    const details = {};
    for (const name of options.scenarios) {
      console.error(`Running ${name}`);
      const entries = contenders.map((contender) => ({ contender, scenario: scenarios[name] }));
      const summaries = await measure(entries, postgres, options);
      details[name] = Object.fromEntries(contenders.map(({ target }, index) => [target.name, summaries[index]]));
    }
    const memory = Object.fromEntries(contenders.map(({ target, server }) => [target.name, residentMb(server.pid)]));
    const throughput = mapValues(details, (byTarget) => mapValues(byTarget, (result) => result.perSecond));
    return { text: describe(details, memory), data: { scenarios: throughput, details, residentMb: memory } };
  });
}

function describe(details, memory) {
  const headings = [
    'scenario',
    'server',
    'per second',
    'times Vendure',
    'p50 ms',
    'p99 ms',
    'server CPU ms',
    'PostgreSQL CPU ms',
    'SQL',
  ];
  const rows = Object.entries(details).flatMap(([scenario, byTarget]) =>
    Object.entries(byTarget).map(([name, { perSecond, p50Ms, p99Ms, serverCpuMs, postgresCpuMs, statements }]) => {
      const ratio = name === PEER ? NaN : perSecond / byTarget[PEER]?.perSecond;
      return [scenario, name, perSecond, ratio, p50Ms, p99Ms, serverCpuMs, postgresCpuMs, statements];
    }),
  );
  const sizes = Object.entries(memory).map(([name, megabytes]) => `${name} ${figure(megabytes) || '?'} MB`);
  return `${table(headings, rows)}

CPU and SQL statements are per operation. Resident memory after the load: ${sizes.join(', ')}.`;
}
