// `npm run test:faults`: two server processes on one database, under races, oversized input and SIGKILL.
import { after, before, describe } from 'node:test';
import { crashes } from './crashes.js';
import { startInboxes } from './inboxes.js';
import { limits } from './limits.js';
import { races } from './races.js';
import { type Server, Site } from './site.js';
import { stockedShop } from './stocked-shop.js';

export interface Stage {
  site: Site;
  servers: Server[];
  inboxes: Awaited<ReturnType<typeof startInboxes>>;
}

void describe('two servers on one database', () => {
  const stage = {} as Stage;

  before(async () => {
    stage.inboxes = await startInboxes();
    stage.site = new Site({
      SMTP_URL: stage.inboxes.smtpUrl,
      CARTWRIGHT_WEBHOOK_PRIVATE_TARGETS: '127.0.0.1',
      // So that the jobs of a killed process come round again while the test waits.
      CARTWRIGHT_JOB_CLAIM: '5s',
    });
    await stage.site.load(stockedShop);
    stage.servers = await Promise.all([stage.site.serve(), stage.site.serve()]);
  });

  after(async () => {
    await stage.site.close();
    stage.inboxes.close();
  });

  races(stage);
  limits(stage);
  crashes(stage);
});
