import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo, Server } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

const portOf = (server: Server) => (server.address() as AddressInfo).port;

/** A mail server and a webhook endpoint on loopback. A sender that is killed midway has delivered nothing. */
export async function startInboxes() {
  const recipients: string[] = [];
  const orderNumbers: string[] = [];
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(message, { envelope }, accept) {
      message.resume().on('end', () => {
        recipients.push(...envelope.rcptTo.map(({ address }) => address));
        accept();
      });
    },
  }).on('error', () => {});
  const http = createServer((request, response) => {
    text(request).then(
      (body) => response.end(void orderNumbers.push(JSON.parse(body).data.order.number)),
      () => response.destroy(),
    );
  });
  await Promise.all([smtp.listen(0, '127.0.0.1'), http.listen(0, '127.0.0.1')].map((each) => once(each, 'listening')));
  return {
    recipients,
    orderNumbers,
    smtpUrl: `smtp://127.0.0.1:${portOf(smtp.server)}`,
    webhookUrl: `http://127.0.0.1:${portOf(http)}`,
    close() {
      smtp.close();
      http.close().closeAllConnections();
    },
  };
}
