/**
 * @typedef {object} Contender A target that is serving a fresh copy of its template.
 * @property {import('./target.mjs').Target} target
 * @property {import('./target.mjs').Server} server
 * @property {string} database
 */

/** Seeds and starts the targets, runs `work` on them as {@link Contender}s, and stops them whatever happens. */
export async function withContenders(targets, postgres, work) {
  const contenders = [];
  try {
    for (const target of targets) {
      const database = `${target.name}_run`;
      const url = await postgres.copy(await target.seed(postgres), database);
      contenders.push({ target, database, server: await target.start(url) });
    }
    return await work(contenders);
  } finally {
    await Promise.all(contenders.map(({ server }) => server.stop()));
  }
}
