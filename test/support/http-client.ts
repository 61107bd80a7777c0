import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { InjectOptions } from 'fastify';

type Headers = Record<string, string>;

export type Answer = Awaited<ReturnType<HttpClient['request']>>;

/** Speaks JSON-LD to the application without a socket. A string or Buffer body is sent as it is. */
export class HttpClient {
  constructor(
    private readonly app: NestFastifyApplication,
    private readonly headers: Headers = {},
  ) {}

  /** A client that also sends these headers, whose names are in lower case. */
  with = (headers: Headers) => new HttpClient(this.app, { ...this.headers, ...headers });
  withToken = (token: string) => this.with({ authorization: `Bearer ${token}` });

  get = (url: string, headers?: Headers) => this.request('GET', url, undefined, headers);
  delete = (url: string, headers?: Headers) => this.request('DELETE', url, undefined, headers);
  post = (url: string, body?: unknown, headers?: Headers) => this.request('POST', url, body, headers);
  put = (url: string, body?: unknown, headers?: Headers) => this.request('PUT', url, body, headers);
  patch = (url: string, body?: unknown, headers?: Headers) => this.request('PATCH', url, body, headers);

  async request(method: InjectOptions['method'], url: string, body?: unknown, headers: Headers = {}) {
    const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/ld+json';
    const response = await this.app.inject({
      method,
      url,
      payload: typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
      headers: {
        accept: 'application/ld+json',
        ...(body !== undefined && { 'content-type': type }),
        ...this.headers,
        ...headers,
      },
    });
    const isJson = /json/.test(String(response.headers['content-type'])) && response.body !== '';
    return {
      status: response.statusCode,
      headers: response.headers,
      body: isJson ? JSON.parse(response.body) : undefined,
      text: response.body,
      bytes: response.rawPayload,
    };
  }
}
