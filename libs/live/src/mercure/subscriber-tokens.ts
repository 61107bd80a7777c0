import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { bearerOf, ContextSources, forbidden, isGuarded, isRecord, Snapshots } from '#lib/api';
import type { Feed } from './feed.js';
import { Feeds } from './feeds.js';
import { HubTokens } from './hub-tokens.js';
import { checkedTopics } from './topics.js';

/** Access is checked when a token is made, so it must not outlive that access by long. */
const TOKEN_SECONDS = 15 * 60;

/** Gives callers a token for the private updates of what they can read. */
@Injectable()
export class SubscriberTokens {
  constructor(
    private readonly feeds: Feeds,
    private readonly tokens: HubTokens,
    private readonly snapshots: Snapshots,
    private readonly sources: ContextSources,
  ) {}

  async issue(request: FastifyRequest): Promise<{ token: string; topics: string[]; expiresIn: number }> {
    const given = checkedTopics(isRecord(request.body) ? request.body.topics : undefined);
    const snapshot = await this.snapshots.fresh();
    const topics = given.map((topic) => this.feeds.topicOf(topic, request.hostname, snapshot));
    for (const topic of topics) {
      const origin = this.feeds.origins(snapshot).find((each) => topic.startsWith(`${each}/`));
      const isReadable = origin !== undefined && (await this.mayRead(request, origin, topic.slice(origin.length)));
      if (!isReadable) throw forbidden(`You cannot read ${topic}, or it is not published.`);
    }
    return { token: await this.tokens.sign({ subscribe: topics }, TOKEN_SECONDS), topics, expiresIn: TOKEN_SECONDS };
  }

  /** An IRI is simply read, as the caller, so every rule of its operation applies. */
  private async mayRead(request: FastifyRequest, origin: string, path: string): Promise<boolean> {
    const whole = this.feeds.all.find(({ iri }) => iri.template === path);
    if (whole) return this.mayReadAll(request, whole);
    if (!/^[\w.~%@:;,=+/-]+$/.test(path) || !this.feeds.all.some(({ iri }) => iri.parse(path))) return false;
    const { authorization } = request.headers;
    const headers = { host: new URL(origin).host, ...(authorization && { authorization }) };
    return (await request.server.inject({ url: path, headers })).statusCode === 200;
  }

  private async mayReadAll(request: FastifyRequest, { operation }: Feed): Promise<boolean> {
    const token = bearerOf(request);
    if (operation.section !== 'admin' || isGuarded(operation) || token === undefined) return false;
    return (await this.sources.authenticators.get('admin')?.(token))?.may(operation) ?? false;
  }
}
