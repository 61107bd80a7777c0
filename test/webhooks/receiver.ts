import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Received {
  path: string;
  headers: Record<string, string>;
  body: string;
}

export type Receiver = Awaited<ReturnType<typeof startReceiver>>;

/** A webhook endpoint on loopback. It answers 200 unless `answer` is replaced. */
export async function startReceiver() {
  const server = createServer(async (request, response) => {
    const headers = request.headers as Record<string, string>;
    receiver.received.push({ path: request.url!, headers, body: await text(request) });
    receiver.answer(response);
  });
  server.on('connection', () => receiver.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const fresh = () => ({
    received: [] as Received[],
    connections: 0,
    answer: (response: ServerResponse): unknown => response.end('Thanks'),
  });
  const receiver = {
    ...fresh(),
    port,
    url: `http://127.0.0.1:${port}`,
    reset: (): void => void Object.assign(receiver, fresh()),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  return receiver;
}
