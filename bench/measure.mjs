import { Load } from './load.mjs';
import { cpuMs } from './process-usage.mjs';

/**
 * Warms each entry up, then lets them take turns. Gives a summary for each.
 *
 * @param {{ scenario: import('./scenarios.mjs').Scenario, contender: import('./contenders.mjs').Contender }[]} entries
 */
export async function measure(entries, postgres, { seconds, rounds }) {
  const prepared = [];
  try {
    for (const { scenario, contender } of entries) {
      const load = await blame(contender, Load.prepare(scenario, contender.target, contender.server));
      prepared.push({ contender, load, turns: [] });
      // V8 takes some thousands of requests to compile a server's hot code.
      await blame(contender, load.runFor(2 * seconds));
    }
    await postgres.checkpoint();
    for (let round = 0; round < rounds; round++) {
      // The order alternates, so that a machine that drifts favours neither.
      for (const { contender, load, turns } of round % 2 ? prepared.toReversed() : prepared) {
        turns.push(await blame(contender, takeTurn(load, contender, postgres, seconds)));
      }
    }
    return prepared.map(({ turns }) => summarise(turns));
  } finally {
    await Promise.all(prepared.map(({ load }) => load.close()));
  }
}

const blame = ({ target }, work) =>
  work.catch((cause) => Promise.reject(new Error(`${target.name}: ${cause.message}`, { cause })));

async function takeTurn(load, { server, database }, postgres, seconds) {
  const { pid } = await postgres.describe();
  await postgres.resetStatements();
  const before = { server: cpuMs(server.pid), postgres: cpuMs(pid) };
  const turn = await load.runFor(seconds);
  return {
    ...turn,
    serverCpuMs: cpuMs(server.pid) - before.server,
    postgresCpuMs: cpuMs(pid) - before.postgres,
    statements: await postgres.statements(database),
  };
}

function summarise(turns) {
  const latencies = Float64Array.from(turns.flatMap((turn) => turn.latencies)).sort();
  const percentile = (percent) => latencies[Math.ceil((latencies.length * percent) / 100) - 1];
  const sum = (key) => turns.reduce((total, turn) => total + turn[key], 0);
  return {
    perSecond: sum('perSecond') / turns.length,
    perSecondByRound: turns.map((turn) => turn.perSecond),
    operations: latencies.length,
    p50Ms: percentile(50),
    p99Ms: percentile(99),
    serverCpuMs: sum('serverCpuMs') / latencies.length,
    postgresCpuMs: sum('postgresCpuMs') / latencies.length,
    statements: sum('statements') / latencies.length,
  };
}
