import { Client } from 'undici';

/** One keep-alive connection. It uses undici's bare `dispatch`, as the load shares its cores with the servers. */
export class Connection {
  #client;

  constructor(origin) {
    this.#client = new Client(origin, { headersTimeout: 120_000, bodyTimeout: 120_000 });
  }

  /**
   * Resolves to the parsed body and a reader of response headers. Any status but 2xx rejects.
   *
   * @param {{ method: string, path: string, headers?: Record<string, string>, body?: string }} request
   * @returns {Promise<{ json: any, header: (lowerCaseName: string) => string | undefined }>}
   */
  async send(request) {
    const { status, headers, text } = await this.#dispatch(request);
    if (status >= 300) throw new Error(`${request.method} ${request.path} answered ${status}: ${text.slice(0, 500)}`);
    return { json: text ? JSON.parse(text) : undefined, header: (name) => findHeader(headers, name) };
  }

  close() {
    return this.#client.destroy();
  }

  #dispatch(request) {
    return new Promise((resolve, reject) => {
      const chunks = [];
      let status, headers;
      this.#client.dispatch(request, {
        onConnect() {},
        onHeaders(code, raw) {
          status = code;
          headers = raw;
          return true;
        },
        onData(chunk) {
          chunks.push(chunk);
          return true;
        },
        onComplete: () => resolve({ status, headers, text: Buffer.concat(chunks).toString() }),
        onError: reject,
      });
    });
  }
}

function findHeader(raw, name) {
  for (let i = 0; i < raw.length; i += 2) {
    if (raw[i].toString().toLowerCase() === name) return raw[i + 1].toString();
  }
}
