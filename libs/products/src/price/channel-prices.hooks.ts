import { HooksFor, type ResourceHooks, type Write } from '#lib/api';
import { Channel, type ChannelPriceHistoryConfig } from '#lib/channels';
import { DEFAULT_PERIOD_DAYS, recomputeLowestPrices } from './price-history.js';

const periodOf = (config: Readonly<ChannelPriceHistoryConfig> | null | undefined): number =>
  config?.lowestPriceForDiscountedProductsCheckingPeriod ?? DEFAULT_PERIOD_DAYS;

/** Keeps a channel's prices in step with it. They know it only by its code. */
@HooksFor(Channel)
export class ChannelPricesHooks implements ResourceHooks<Channel> {
  async afterSave(channel: Channel, write: Write): Promise<void> {
    const config = write.before(channel)?.channelPriceHistoryConfig;
    if (periodOf(config && write.before(config)) === periodOf(channel.channelPriceHistoryConfig)) return;
    await recomputeLowestPrices(write.tx, channel.code);
  }

  async afterDelete({ code }: Channel, { tx }: Write): Promise<void> {
    await tx.query('delete from channel_pricing where channel_code = $1', [code]);
  }
}
