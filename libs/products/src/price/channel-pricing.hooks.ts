import { HooksFor, type ResourceHooks, type Violation, violation, type Write } from '#lib/api';
import { channelDirectory } from '#lib/channels';
import { ChannelPricing } from './channel-pricing.entity.js';
import { recordPrices } from './price-history.js';

@HooksFor(ChannelPricing)
export class ChannelPricingHooks implements ResourceHooks<ChannelPricing> {
  validate({ channelCode }: ChannelPricing, { context }: Write): Violation[] {
    const codes = context.snapshot.get(channelDirectory).channels.map(({ code }) => code);
    if (channelCode === '' || codes.includes(channelCode)) return [];
    return [violation('channelCode', `There is no such channel. Use one of: ${codes.join(', ')}.`)];
  }

  afterSave({ id }: ChannelPricing, { tx }: Write): Promise<void> {
    return recordPrices(tx, [id]);
  }
}
