import { Connection } from './connection.mjs';
import { interruption } from './interruption.mjs';

export const CONCURRENCY = 8;

/** A scenario prepared on one server: a closed loop in which each connection waits for its answer. */
export class Load {
  #connections;
  #operations;

  static async prepare(scenario, target, server) {
    const load = new Load();
    load.#connections = Array.from({ length: CONCURRENCY }, () => new Connection(server.origin));
    const workers = load.#connections.map((each, index) => ({
      index,
      count: CONCURRENCY,
      client: target.client(each),
      products: target.products,
    }));
    try {
      load.#operations = await Promise.all(workers.map((worker) => scenario.prepare(worker)));
    } catch (error) {
      await load.close();
      throw error;
    }
    return load;
  }

  /** Starts operations for `seconds`, and lets the last ones finish. */
  runFor(seconds) {
    const end = performance.now() + seconds * 1000;
    return this.#runWhile(() => performance.now() < end);
  }

  runTimes(count) {
    return this.#runWhile(() => count-- > 0);
  }

  async close() {
    await Promise.all(this.#connections.map((connection) => connection.close()));
  }

  async #runWhile(more) {
    const latencies = [];
    const start = performance.now();
    const loop = async (operation) => {
      let [done, last] = [0, start];
      while (more()) {
        interruption.throwIfAborted();
        await operation.run();
        const now = performance.now();
        latencies.push(now - last);
        last = now;
        done++;
      }
      return done && (done * 1000) / (last - start);
    };
    // Each connection is rated over its own time: waiting for the last one would count against a slow server.
    const rates = await Promise.all(this.#operations.map(loop));
    return { perSecond: rates.reduce((sum, rate) => sum + rate), latencies };
  }
}
