import { Injectable } from '@nestjs/common';
import {
  API_PREFIX,
  ApiModels,
  backgroundContext,
  ContextSources,
  Definitions,
  type OperationModel,
  Plans,
  type RequestContext,
  type Snapshot,
} from '#lib/api';
import { Settings } from '#lib/settings';
import { Tables } from '../changes/tables.js';
import { Feed } from './feed.js';

/** A feed as the readers at one origin see it. */
export interface Edition {
  readonly name: string;
  readonly feed: Feed;
  readonly context: RequestContext;
}

/** The operations that publish, and the origins that they publish for. */
@Injectable()
export class Feeds {
  /** The hosts that the shop answers at besides the public URL's. The lib that knows channels sets it. */
  hostnames: (snapshot: Snapshot) => string[] = () => [];
  private compiled?: Feed[];

  constructor(
    private readonly models: ApiModels,
    private readonly definitions: Definitions,
    private readonly plans: Plans,
    private readonly sources: ContextSources,
    private readonly tables: Tables,
    private readonly settings: Settings,
  ) {}

  get all(): readonly Feed[] {
    return (this.compiled ??= this.models.operations
      .filter((each) => each.mercure && this.models.itemOperation(each.model, each.section) === each)
      .map((each) => this.definitions.blaming(this.definitions.pathsOf(each), () => this.compile(each))));
  }

  editions(snapshot: Snapshot): Edition[] {
    return this.all.flatMap((feed) => {
      const { operation, plan } = feed;
      const { section } = operation;
      const origins = section === 'shop' ? this.origins(snapshot) : [this.base];
      return origins.flatMap((origin) => {
        const place = this.sources.locate(snapshot, new URL(origin).hostname, undefined);
        if (section === 'shop' && !place.channel) return [];
        const request = { operation, plan, limits: this.settings.limits, mediaType: 'application/ld+json' };
        const nothing = { variables: {}, parameters: {}, parents: {}, body: {} };
        // No request has asked for this, so there is neither a caller nor a `request`.
        const context = { ...backgroundContext(snapshot, { ...place, section, origin }), ...request, ...nothing };
        return { name: `${operation.name} ${origin}`, feed, context: context as RequestContext };
      });
    });
  }

  /** The topic that a path stands for, when a client at this host gives it. A full URL stays as it is. */
  topicOf(given: string, hostname: string, snapshot: Snapshot): string {
    if (!given.startsWith('/api/')) return given;
    const own = this.at(hostname);
    const isChannel = !given.startsWith(`${API_PREFIX}/admin/`) && this.origins(snapshot).includes(own);
    return (isChannel ? own : this.base) + given;
  }

  origins(snapshot: Snapshot): string[] {
    return [...new Set([this.base, ...this.hostnames(snapshot).map((hostname) => this.at(hostname))])];
  }

  private get base(): string {
    return this.settings.publicUrl ?? `http://localhost:${this.settings.port}`;
  }

  private at(hostname: string): string {
    return Object.assign(new URL(this.base), { hostname }).href.replace(/\/$/, '');
  }

  private compile(operation: OperationModel): Feed {
    const { name, mercure, model, handler, provider, hooks, links } = operation;
    if (!model.entity || handler || provider || links.length > 0 || hooks.some(({ on }) => on.endsWith('read'))) {
      throw new Error(`${name}: "mercure" cannot publish what code of its own reads. Set it to false here.`);
    }
    const options = typeof mercure === 'object' ? mercure : {};
    const shape = options.groups && { groups: options.groups };
    const plan = this.plans.forRequest({ operation, query: new URLSearchParams(), shape });
    return new Feed(operation, plan, options, this.tables);
  }
}
