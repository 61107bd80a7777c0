import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommand, startServer } from '../child.mjs';
import { placeOrders } from '../placed-orders.mjs';
import { catalogue, products, shop } from '../shop.mjs';
import { CartwrightClient } from './client.mjs';
import { fixturesOf } from './fixtures.mjs';

const main = join(import.meta.dirname, '../../dist/apps/server/src/main.js');
const notePeak = new URL('note-peak.mjs', import.meta.url).href;

/** Mail goes to files in a data folder that lasts as long as the process. */
function processOptions(databaseUrl) {
  const cwd = mkdtempSync(join(tmpdir(), 'cartwright-bench-'));
  const env = {
    DATABASE_URL: databaseUrl,
    CARTWRIGHT_DATA_DIR: cwd,
    CARTWRIGHT_CONFIG_DIR: cwd,
    CARTWRIGHT_ADMIN_EMAIL: shop.administrator.email,
    CARTWRIGHT_ADMIN_PASSWORD: shop.administrator.password,
    SMTP_URL: '',
  };
  return { cwd, env, remove: () => rmSync(cwd, { recursive: true, force: true }) };
}

/** Runs `cartwright COMMAND FILE` on a file with this content, and gives its time and its peak of memory. */
export async function runOnFile(databaseUrl, command, name, content) {
  const options = processOptions(databaseUrl);
  try {
    writeFileSync(join(options.cwd, name), content);
    const start = performance.now();
    await runCommand(process.execPath, ['--import', notePeak, main, command, name], options);
    const seconds = (performance.now() - start) / 1000;
    return { seconds, peakMb: Number(readFileSync(join(options.cwd, 'peak-bytes'), 'utf8')) / 1e6 };
  } finally {
    options.remove();
  }
}

/** A server migrates its copy when it starts, so a new migration needs no new template unless `inputs` say so. */
export function seedCatalogue(postgres, name, products, inputs = []) {
  const fixtures = JSON.stringify(fixturesOf(products));
  return postgres.template({
    name: `${name}_catalogue`,
    inputs: [fixtures, ...inputs],
    fill: (url) => runOnFile(url, 'fixtures', 'shop.json', fixtures),
  });
}

/** @returns {import('../target.mjs').Target} A shop with as many placed orders as products. */
function shopOf(name, products) {
  return {
    name,
    products,
    async install() {},

    async seed(postgres) {
      return postgres.template({
        name: `${name}_shop`,
        from: await seedCatalogue(postgres, name, products),
        inputs: [],
        fill: (url) => placeOrders(this, url, products.length),
      });
    },

    async start(databaseUrl) {
      const options = processOptions(databaseUrl);
      const server = await startServer([main, 'serve'], options);
      return { ...server, stop: () => server.stop().finally(options.remove) };
    },

    client: (connection) => new CartwrightClient(connection),
  };
}

export const cartwright = shopOf('cartwright', products);
export const tenfold = shopOf('tenfold', catalogue(products.length * 10));
