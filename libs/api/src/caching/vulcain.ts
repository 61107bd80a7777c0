import type { FastifyRequest } from 'fastify';
import { API_PREFIX } from '../model/iri-template.js';
import { below, formatPointers, parsePointers, type Pointer } from './pointers.js';

/** The most linked documents that one request has the server read. */
const MOST_FOLLOWED = 10;
/** Proxies allow as little as 4 kB for all headers. */
const LINK_BYTES = 2048;
const IRI = new RegExp(`^${API_PREFIX}/(shop|admin)/[\\w.~%@:;,=+/-]+$`);

/** What a client has asked for by Vulcain's `Preload` and `Fields`. */
export interface Wishes {
  readonly preload: readonly Pointer[];
  readonly fields: readonly Pointer[];
  /** Those from the query, which are handed on in the IRIs that they pass. */
  readonly inQuery: readonly ('preload' | 'fields')[];
}

export interface Granted {
  readonly document: unknown;
  /** Each IRI to preload, with the pointers that continue into its document. */
  readonly links: Map<string, Pointer[]>;
}

export function wishesOf({ url, headers }: FastifyRequest): Wishes | undefined {
  if (!headers.preload && !headers.fields && !/[?&](preload|fields)=/.test(url)) return undefined;
  const query = new URLSearchParams(url.replace(/^[^?]*/, ''));
  const read = (name: string): Pointer[] => parsePointers(String(headers[name] ?? query.getAll(name).join()));
  const inQuery = (['preload', 'fields'] as const).filter((name) => headers[name] === undefined);
  return { preload: read('preload'), fields: read('fields'), inQuery };
}

/** Trims a JSON document to the wanted fields, and finds the IRIs to preload in what is left. */
export function grant(document: unknown, wishes: Wishes): Granted {
  const links = new Map<string, Pointer[]>();

  function relation(iri: string, preload: readonly Pointer[], fields: readonly Pointer[]): string {
    const further = { preload: preload.filter((pointer) => pointer.length > 0), fields };
    const handedOn = wishes.inQuery
      .filter((name) => further[name].length > 0)
      .map((name) => `${name}=${encodeURIComponent(formatPointers(further[name]))}`);
    const url = handedOn.length > 0 ? `${iri}?${handedOn.join('&')}` : iri;
    const followed = wishes.inQuery.includes('preload') ? [] : further.preload;
    if (preload.length > 0) links.set(url, [...(links.get(url) ?? []), ...followed]);
    return url;
  }

  function visit(value: unknown, preload: readonly Pointer[], wanted: readonly Pointer[]): unknown {
    // A pointer that ends here keeps all that is below.
    const fields = wanted.some((pointer) => pointer.length === 0) ? [] : wanted;
    if (preload.length + fields.length === 0) return value;
    if (typeof value === 'string') return IRI.test(value) ? relation(value, preload, fields) : value;
    if (typeof value !== 'object' || value === null) return value;

    const kept = Object.entries(value)
      .filter(([key]) => fields.length === 0 || below(fields, key).length > 0)
      .map(([key, inner]): [string, unknown] => [key, visit(inner, below(preload, key), below(fields, key))]);
    return Array.isArray(value) ? kept.map(([, inner]) => inner) : Object.fromEntries(kept);
  }

  return { document: visit(document, wishes.preload, wishes.fields), links };
}

export const continues = (links: Granted['links']): boolean => [...links.values()].some((rest) => rest.length > 0);

/** Adds the IRIs that pointers reach through linked documents, which are read as the caller would read them. */
export async function follow(links: Granted['links'], { server, headers }: FastifyRequest): Promise<void> {
  const names = ['host', 'x-forwarded-host', 'accept', 'accept-language', 'authorization'];
  const sent = Object.fromEntries(names.filter((name) => headers[name]).map((name) => [name, headers[name]]));
  let left = MOST_FOLLOWED;
  // The loop also reaches the entries that it adds.
  for (const [url, preload] of links) {
    if (preload.length === 0) continue;
    if (left-- === 0) return;
    const response = await server.inject({ url, headers: sent });
    if (response.statusCode !== 200 || !/json\b/.test(String(response.headers['content-type']))) continue;
    for (const [iri, rest] of grant(response.json(), { preload, fields: [], inQuery: [] }).links) {
      links.set(iri, [...(links.get(iri) ?? []), ...rest]);
    }
  }
}

/** The values for `Link`, as many as fit. */
export function preloadLinks(urls: Iterable<string>): string[] {
  let room = LINK_BYTES;
  return [...new Set(urls)]
    .map((url) => `<${url}>; rel=preload; as=fetch`)
    .filter((link) => (room -= link.length + 2) > 0);
}
