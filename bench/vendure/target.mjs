import { runCommand, startServer } from '../child.mjs';
import { installPackage } from '../install.mjs';
import { placeOrders } from '../placed-orders.mjs';
import { products, purchase, shop } from '../shop.mjs';
import { VendureClient } from './client.mjs';

// Vendure places a few orders a second, so it gets a shorter history. That can only be to its advantage.
const PLACED_ORDERS = 200;

const file = (name) => new URL(name, import.meta.url);
const processOptions = (databaseUrl) => ({
  cwd: import.meta.dirname,
  env: {
    DATABASE_URL: databaseUrl,
    NODE_ENV: 'production',
    TZ: 'UTC',
    VENDURE_DISABLE_TELEMETRY: 'true',
    NODE_NO_WARNINGS: '1',
  },
});

/** @type {import('../target.mjs').Target} */
export const vendure = {
  name: 'vendure',
  products,

  install: () => installPackage(import.meta.dirname),

  async seed(postgres) {
    const catalogue = await postgres.template({
      name: 'vendure_catalogue',
      inputs: [shop, products, file('package.json'), file('seed.mjs')],
      fill: (url) => runCommand(process.execPath, ['seed.mjs'], processOptions(url)),
    });
    return postgres.template({
      name: 'vendure_shop',
      from: catalogue,
      inputs: Array.from({ length: PLACED_ORDERS }, (_, number) => purchase(number)),
      fill: (url) => placeOrders(vendure, url, PLACED_ORDERS),
    });
  },

  start: (databaseUrl) => startServer(['server.mjs'], processOptions(databaseUrl)),

  client: (connection) => new VendureClient(connection),
};
