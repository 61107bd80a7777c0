import { Injectable } from '@nestjs/common';
import { backgroundContext, ContextSources, Finder, Snapshots } from '#lib/api';
import { Country } from '../country/country.entity.js';
import { ChannelDirectory, channelDirectory } from './channel-directory.js';
import { Channel } from './channel.entity.js';

/** Keeps channels in the snapshot, so that finding a request's channel and locale takes no statement. */
@Injectable()
export class ChannelContext {
  constructor(snapshots: Snapshots, sources: ContextSources, finder: Finder) {
    snapshots.define(channelDirectory, async (db, snapshot) => {
      const context = backgroundContext(snapshot);
      const select = ['*', 'baseCurrency.code', 'defaultLocale.code', 'locales.code', 'defaultTaxZone.code'];
      const channels = await finder.all(db, context, Channel, { select });
      return new ChannelDirectory(channels, await finder.all(db, context, Country, { select: ['*', 'provinces.*'] }));
    });
    sources.locate = (snapshot, hostname, language) => snapshot.get(channelDirectory).locate(hostname, language);
  }
}
