import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** A server on loopback that notes each request, and answers with `status`. Node's HTTP server would refuse a BAN. */
export async function startRecorder() {
  const requests: { method: string; headers: Record<string, string>; body: string; status: number }[] = [];
  const server = createServer((socket) => {
    let received = '';
    socket.on('error', () => {});
    socket.setEncoding('latin1').on('data', (text: string) => {
      const [head, body] = (received += text).split('\r\n\r\n');
      const [start, ...lines] = head.split('\r\n').map((line) => line.split(/:? (.*)/));
      const headers = Object.fromEntries(lines.map(([name, value]) => [name.toLowerCase(), value]));
      if (body === undefined || body.length < Number(headers['content-length'] ?? 0)) return;
      requests.push({ method: start[0], headers, body, status: recorder.status });
      socket.end(`HTTP/1.1 ${recorder.status} Noted\r\nContent-Length: 0\r\nConnection: close\r\n\r\n`);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const recorder = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    status: 200,
    requests,
    close: () => void server.close(),
  };
  return recorder;
}
