import { Injectable } from '@nestjs/common';
import type { Section } from '../declare/types.js';
import { unauthorized } from '../errors/api-error.js';
import { bearerOf } from '../http/request-headers.js';
import type { Snapshot } from '../snapshot/snapshots.js';
import { type Caller, type Context, DEFAULT_LOCALE, type RequestContext } from './context.js';

export type Place = Pick<Context, 'channel' | 'locale' | 'fallbackLocale'>;
export type Locator = (snapshot: Snapshot, hostname: string, acceptLanguage: string | undefined) => Place;

/** Turns a bearer token into its caller, or throws a 401. */
export type Authenticator = (token: string) => Promise<Caller>;

/** Where higher libs tell the kernel how to find a request's channel, locale and caller. */
@Injectable()
export class ContextSources {
  locate: Locator = () => ({ channel: null, locale: DEFAULT_LOCALE, fallbackLocale: DEFAULT_LOCALE });
  readonly authenticators = new Map<Section, Authenticator>();

  /** Gives a request this snapshot, and the channel and locale that it has there. */
  place(context: RequestContext, snapshot: Snapshot): void {
    const { hostname, headers } = context.request;
    const { channel, locale, fallbackLocale } = this.locate(snapshot, hostname, headers['accept-language']);
    context.snapshot = snapshot;
    context.channel = channel;
    context.locale = locale;
    context.fallbackLocale = fallbackLocale;
  }

  /** Sets the caller that the request's bearer token stands for, if it has one. */
  async authenticate(context: RequestContext): Promise<void> {
    const token = bearerOf(context.request);
    if (token === undefined || context.operation.ignoresToken) return;
    const authenticate = this.authenticators.get(context.section);
    if (!authenticate) throw unauthorized('This token is not valid here.');
    context.caller = await authenticate(token);
  }
}
