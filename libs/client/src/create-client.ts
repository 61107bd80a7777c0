import createFetchClient, { type Client, type ClientOptions as FetchOptions } from 'openapi-fetch';
import type { paths } from './schema.js';

/** A value, or a function that is asked for it at each request. */
type Current = string | undefined | (() => string | null | undefined);

export interface ClientOptions extends FetchOptions {
  /** The origin of the server, without `/api/v2`. Its host selects the channel. Defaults to that of the page. */
  baseUrl?: string;
  /** A customer's or an administrator's token, or an API key. */
  token?: Current;
  /** The locale of translated text, such as `de_DE`. Defaults to the channel's. */
  locale?: Current;
}

export type CartwrightClient<Paths extends object = paths> = Client<Paths>;

const valueOf = (current: Current): string | null | undefined => (typeof current === 'function' ? current() : current);

/** A client for browsers and for Node. For a customised API, give it the `paths` that `cartwright client` writes. */
export function createClient<Paths extends object = paths>(options: ClientOptions = {}): CartwrightClient<Paths> {
  const { token, locale, ...rest } = options;
  const client = createFetchClient<Paths>({ bodySerializer: serializeBody, ...rest });
  client.use({
    onRequest({ request: { headers, method } }) {
      const [bearer, language] = [valueOf(token), valueOf(locale)];
      if (!headers.has('accept')) headers.set('accept', 'application/ld+json');
      if (bearer && !headers.has('authorization')) headers.set('authorization', `Bearer ${bearer}`);
      if (language && !headers.has('accept-language')) headers.set('accept-language', language.replace('_', '-'));
      if (method === 'PATCH' && headers.get('content-type') === 'application/json') {
        headers.set('content-type', 'application/merge-patch+json');
      }
    },
  });
  return client;
}

const textOf = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

/** A body that holds a file goes as a form. */
function serializeBody(body: unknown): string | FormData {
  if (body instanceof FormData) return body;
  const entries = Object.entries(body ?? {}) as [string, unknown][];
  if (!entries.some(([, value]) => value instanceof Blob)) return JSON.stringify(body);
  const form = new FormData();
  for (const [name, value] of entries) {
    const field = Array.isArray(value) ? `${name}[]` : name;
    for (const each of [value ?? []].flat()) form.append(field, each instanceof Blob ? each : textOf(each));
  }
  return form;
}
