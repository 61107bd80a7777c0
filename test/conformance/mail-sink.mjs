import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';

/** An SMTP server on loopback that notes the recipients of each message. */
export async function startMailSink() {
  const received = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(message, { envelope }, accept) {
      message.resume().on('end', () => {
        for (const { address } of envelope.rcptTo) received.push({ to: address });
        accept();
      });
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `smtp://127.0.0.1:${server.server.address().port}`,
    received,
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
