import { Expose } from 'class-transformer';
import { extendResource, groupsOf, Links } from '#lib/api';
import { ChannelPriceHistoryConfig } from '#lib/channels';
import { Taxon } from '../taxon/taxon.entity.js';

declare module '#lib/channels' {
  interface ChannelPriceHistoryConfig {
    taxonsExcludedFromShowingLowestPrice: Taxon[];
  }
}

extendResource(
  ChannelPriceHistoryConfig,
  'taxonsExcludedFromShowingLowestPrice',
  Links(() => Taxon, 'channel_price_history_config_excluded_taxons', { order: { id: 'ASC' } }),
  Expose({ groups: groupsOf('channel').admin.all }),
);
