import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, badRequest, bearerOf, forbidden, isStorable, Snapshots, unauthorized } from '#lib/api';
import { Database } from '#lib/platform';
import { Settings } from '#lib/settings';
import { Feeds } from './feeds.js';
import { HubTokens, type Rights } from './hub-tokens.js';
import { Hub } from './hub.js';
import { anyOf } from './selectors.js';
import { checkedTopics } from './topics.js';
import { eventIdOf, positionOf, UpdateLog } from './update-log.js';

/** A client connects again by itself, and a timer cannot wait for ever. */
const LONGEST_STREAM_MS = 86_400_000;

const STREAM_HEADERS = {
  'content-type': 'text/event-stream',
  'cache-control': 'private, no-store',
  'x-accel-buffering': 'no',
  connection: 'close',
};

/** The embedded hub's side of the Mercure protocol. */
@Injectable()
export class HubEndpoint {
  private readonly open = new Set<AbortController>();
  private isClosed = false;

  constructor(
    private readonly hub: Hub,
    private readonly log: UpdateLog,
    private readonly tokens: HubTokens,
    private readonly feeds: Feeds,
    private readonly snapshots: Snapshots,
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  async subscribe(request: FastifyRequest, reply: FastifyReply): Promise<Readable> {
    const query = new URLSearchParams(request.url.replace(/^[^?]*/, ''));
    const given = checkedTopics(query.getAll('topic'));
    const token = bearerOf(request) ?? query.get('authorization') ?? cookieOf(request);
    const rights: Rights = token === undefined ? {} : await this.tokens.verify(token);
    const [snapshot, { tail, head }] = await Promise.all([this.snapshots.fresh(), this.log.range()]);

    // The header tells a client whose id is unknown or too old that it may have missed something.
    const lastId = (request.headers['last-event-id'] as string | undefined) || query.get('lastEventID');
    const asked = lastId ? (positionOf(lastId) ?? -1) : head;
    const isKnown = asked >= tail && asked <= head;
    const signal = this.admit(reply, rights);
    void reply.headers({ ...STREAM_HEADERS, ...(lastId && { 'last-event-id': isKnown ? lastId : 'earliest' }) });

    const wants = anyOf(given.map((topic) => this.feeds.topicOf(topic, request.hostname, snapshot)));
    const subscription = { wants, maySee: anyOf(rights.subscribe ?? []), after: isKnown ? asked : tail, signal };
    return Readable.from(this.hub.stream(subscription), { objectMode: false });
  }

  /** No cookie counts here, so no other site can make a browser publish. */
  async publish(request: FastifyRequest): Promise<string> {
    const token = bearerOf(request);
    if (token === undefined)
      throw unauthorized('Send a token with a "mercure.publish" claim as "Authorization: Bearer <token>".');
    const { publish = [] } = await this.tokens.verify(token);
    const form = request.body;
    if (!(form instanceof URLSearchParams)) throw new ApiError(415, 'Send application/x-www-form-urlencoded.');

    const topics = checkedTopics(form.getAll('topic'));
    if (!topics.every(anyOf(publish))) throw forbidden('The token does not cover every topic.');
    const [data, type, retry] = ['data', 'type', 'retry'].map((name) => form.get(name) ?? '');
    if (!isStorable(data + type) || /[\r\n]/.test(type)) throw badRequest('"data" must be text, and "type" one line.');
    if (!/^\d{0,9}$/.test(retry)) throw badRequest('"retry" must be a number of milliseconds.');
    const update = { topics, data, type, isPrivate: form.has('private'), retry: retry ? Number(retry) : null };
    return eventIdOf(await this.database.transaction((tx) => this.log.append(tx, [update])));
  }

  /** The server cannot stop while a stream is open. */
  close(): void {
    this.isClosed = true;
    for (const stream of this.open) stream.abort();
  }

  /** Takes one of the places, until the client leaves, its token expires or the server stops. */
  private admit({ raw }: FastifyReply, { expiresAt = Infinity }: Rights): AbortSignal {
    if (this.isClosed || raw.destroyed || this.open.size >= this.settings.mercureSubscribers) {
      throw new ApiError(503, 'The hub takes no more subscribers for now.', { headers: { 'retry-after': '5' } });
    }
    const stream = new AbortController();
    const expiry = setTimeout(() => stream.abort(), Math.min(expiresAt - Date.now(), LONGEST_STREAM_MS));
    this.open.add(stream);
    raw.once('close', () => stream.abort());
    stream.signal.addEventListener('abort', () => {
      clearTimeout(expiry);
      this.open.delete(stream);
      // A client that does not read would never take the end of its stream.
      if (raw.writableNeedDrain) raw.destroy();
    });
    return stream.signal;
  }
}

const cookieOf = ({ headers }: FastifyRequest): string | undefined =>
  /(?:^|; *)mercureAuthorization=([^;]+)/.exec(headers.cookie ?? '')?.[1];
