import { after, before } from 'node:test';
import { startSmtp } from '../support/smtp.mjs';

/** Call it before `useBrowser`, and give that its `env`. The shop's mail then goes to an SMTP server on loopback. */
export function useMailbox() {
  const env: Record<string, string> = { CARTWRIGHT_STOREFRONT_URL: 'http://127.0.0.1' };
  let smtp: Awaited<ReturnType<typeof startSmtp>>;

  before(async () => {
    smtp = await startSmtp();
    env.SMTP_URL = smtp.url;
  });
  after(() => smtp.close());

  /** Waits for a mail with a link to this page, and gives the link's path. */
  async function link(address: string, page: string): Promise<string> {
    for (;;) {
      const bodies = smtp.received.flatMap(({ to, body }) => (to.includes(address) ? body : []));
      const path = new RegExp(`/${page}/[\\w-]+`).exec(bodies.join('\n'))?.[0];
      if (path) return path;
      await smtp.nextMail();
    }
  }
  return { env, link };
}
