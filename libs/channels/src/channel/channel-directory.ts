import { type Context, DEFAULT_LOCALE, type Place, requireChannel, SnapshotPart } from '#lib/api';
import type { Country } from '../country/country.entity.js';
import { bestLocale } from '../locale/best-locale.js';
import type { Channel } from './channel.entity.js';

/** All channels and countries, as the snapshot holds them. */
export class ChannelDirectory {
  private readonly byHostname = new Map<string, Channel>();
  private readonly byId: ReadonlyMap<number, Channel>;
  /** With their provinces, by code. */
  readonly countries: ReadonlyMap<string, Country>;

  /** A channel has its columns, currency, locales and default tax zone. */
  constructor(
    readonly channels: readonly Channel[],
    countries: readonly Country[],
  ) {
    this.byId = new Map(channels.map((channel) => [channel.id, channel]));
    this.countries = new Map(countries.map((country) => [country.code, country]));
    // Of two channels on one host, the older one serves it.
    for (const channel of channels.toReversed()) {
      if (channel.enabled && channel.hostname) this.byHostname.set(channel.hostname.toLowerCase(), channel);
    }
  }

  get(id: number): Channel {
    return this.byId.get(id)!;
  }

  /** The channel that serves a host, or the only one there is, and the best of its locales. */
  locate(hostname: string, acceptLanguage: string | undefined): Place {
    const channel =
      this.byHostname.get(hostname.toLowerCase()) ?? (this.channels.length === 1 ? this.channels[0] : null);
    const fallbackLocale = channel?.defaultLocale.code ?? DEFAULT_LOCALE;
    const asked =
      channel && acceptLanguage
        ? bestLocale(
            acceptLanguage,
            channel.locales.map(({ code }) => code),
          )
        : undefined;
    return { channel, fallbackLocale, locale: asked ?? fallbackLocale };
  }
}

export const channelDirectory = new SnapshotPart<ChannelDirectory>('channels');

/** The request's channel. Without one the request is a 404. */
export function currentChannel(context: Context): Channel {
  return context.snapshot.get(channelDirectory).get(requireChannel(context).id);
}
