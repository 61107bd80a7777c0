import { Load } from './load.mjs';
import { checkOutGuests } from './scenarios.mjs';

/** Seeds `count` orders through the target's own checkout. */
export async function placeOrders(target, databaseUrl, count) {
  const server = await target.start(databaseUrl);
  try {
    const load = await Load.prepare(checkOutGuests(0), target, server);
    await load.runTimes(count).finally(() => load.close());
  } finally {
    await server.stop();
  }
}
