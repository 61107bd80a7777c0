import { EventEmitter, once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

/**
 * An SMTP server on loopback that keeps what it receives, after turning away the first `refusals` messages for now.
 * A sender that is killed midway has delivered nothing.
 */
export async function startSmtp({ refusals = 0 } = {}) {
  const received = [];
  const arrivals = new EventEmitter();

  function take(message, { envelope, user }, done) {
    if (refusals-- > 0) return done(Object.assign(new Error('Try later'), { responseCode: 451 }));
    const [head, ...parts] = message.split('\r\n\r\n');
    const body = parts.join('\n\n').replaceAll('=\r\n', '').replaceAll('\r\n', '\n');
    received.push({ to: envelope.rcptTo.map(({ address }) => address), user, head, body });
    arrivals.emit('mail');
    done();
  }

  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _session, done) => done(null, { user: `${username} ${password}` }),
    onData: (stream, session, done) => text(stream).then((message) => take(message, session, done), done),
  }).on('error', () => {});
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `smtp://127.0.0.1:${server.server.address().port}`,
    received,
    recipients: () => received.flatMap(({ to }) => to),
    nextMail: () => once(arrivals, 'mail', { signal: AbortSignal.timeout(30_000) }),
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
