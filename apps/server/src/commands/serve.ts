import { UserError } from '#lib/settings';
import { appOptions, defineCommand } from './command.js';

const MOST_WORKERS = 256;

export const serve = defineCommand({
  summary: 'Serve the API, and run background jobs.',
  options: {
    demo: { type: 'boolean', help: 'Fill a new database with the demo shop' },
    workers: { type: 'string', help: 'The number of processes that share the port; 1 by default' },
  },
  async run({ demo = false, workers = '1' }) {
    const count = /^\d+$/.test(workers) ? Number(workers) : 0;
    if (count < 1 || count > MOST_WORKERS) {
      throw new UserError(`--workers must be a whole number from 1 to ${MOST_WORKERS}, but is "${workers}".`);
    }
    const options = appOptions();
    const { serveShop } = await import('../serving/serve.js');
    await serveShop(options, demo, count);
  },
});
