import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { startSmtp } from '../support/smtp.mjs';

/** A mail server and a webhook endpoint on loopback. A sender that is killed midway has delivered nothing. */
export async function startInboxes() {
  const orderNumbers: string[] = [];
  const smtp = await startSmtp();
  const http = createServer((request, response) => {
    text(request).then(
      (body) => response.end(void orderNumbers.push(JSON.parse(body).data.order.number)),
      () => response.destroy(),
    );
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  return {
    recipients: smtp.recipients,
    orderNumbers,
    smtpUrl: smtp.url,
    webhookUrl: `http://127.0.0.1:${(http.address() as AddressInfo).port}`,
    close() {
      void smtp.close();
      http.close().closeAllConnections();
    },
  };
}
