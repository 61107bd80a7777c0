import { EventEmitter, once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { after, before } from 'node:test';
import { SMTPServer } from 'smtp-server';

/** Call it before `useBrowser`, and give that its `env`. The shop's mail then goes to an SMTP server on loopback. */
export function useMailbox() {
  const env: Record<string, string> = { CARTWRIGHT_STOREFRONT_URL: 'http://127.0.0.1' };
  const received: { to: string; body: string }[] = [];
  const arrivals = new EventEmitter();
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onData(message, { envelope }, accept) {
      received.push({ to: envelope.rcptTo[0].address, body: (await text(message)).replaceAll('=\r\n', '') });
      arrivals.emit('mail');
      accept();
    },
  }).on('error', () => {});

  before(async () => {
    await once(smtp.listen(0, '127.0.0.1'), 'listening');
    env.SMTP_URL = `smtp://127.0.0.1:${(smtp.server.address() as AddressInfo).port}`;
  });
  after(() => smtp.close());

  /** Waits for a mail with a link to this page, and gives the link's path. */
  async function link(address: string, page: string): Promise<string> {
    for (;;) {
      const bodies = received.flatMap(({ to, body }) => (to === address ? body : []));
      const path = new RegExp(`/${page}/[\\w-]+`).exec(bodies.join('\n'))?.[0];
      if (path) return path;
      await once(arrivals, 'mail', { signal: AbortSignal.timeout(30_000) });
    }
  }
  return { env, link };
}
