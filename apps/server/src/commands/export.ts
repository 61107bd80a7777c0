import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { UserError } from '#lib/settings';
import { defineCommand, withContext } from './command.js';

export const exportFile = defineCommand({
  summary: "Write the products as Shopify's product CSV, or the orders as CSV, to FILE or to standard output.",
  operands: ['[FILE]'],
  options: {
    orders: { type: 'boolean', help: 'Write the placed orders instead of the products' },
    channel: { type: 'string', help: 'The code of the channel (default: the oldest for products, all for orders)' },
  },
  async run({ orders, channel }, operands) {
    const write = (output: Writable): Promise<void> =>
      withContext(async (app) => {
        const { Finder } = await import('#lib/api');
        const { exportOrders, exportProducts } = await import('#lib/imports');
        const { Database } = await import('#lib/platform');
        return app.get(Database).consistentRead(async (db) => {
          if (orders) return exportOrders(db, app.get(Finder), output, channel);
          for (const note of await exportProducts(db, app.get(Finder), output, channel)) console.error(note);
        });
      });
    const file = operands.at(0);
    if (file !== undefined) return toFile(file, write);
    await write(process.stdout).catch((error: NodeJS.ErrnoException) => {
      // The reader of a pipe has seen enough.
      if (error.code !== 'EPIPE') throw error;
    });
  },
});

/** A failed export leaves no part of a file, and an older one as it was. */
async function toFile(file: string, write: (output: Writable) => Promise<void>): Promise<void> {
  if (!/\.csv$/i.test(file)) {
    throw new UserError(`"${file}" does not end in .csv. For example: cartwright export --orders orders.csv`);
  }
  const refuse = ({ code, message }: NodeJS.ErrnoException): never => {
    throw new UserError(`${file} cannot be written: ${code === 'ENOENT' ? 'its folder does not exist.' : message}`);
  };
  const draft = `${file}.${process.pid}.part`;
  const output = createWriteStream(draft);
  await once(output, 'open').catch(refuse);
  try {
    await write(output);
    await finished(output.end());
    await rename(draft, file).catch(refuse);
  } finally {
    output.destroy();
    await rm(draft, { force: true });
  }
  console.log(`Wrote ${file}.`);
}
