import { Operation, ResourceController, searchFilter } from '#lib/api';
import { ChannelPricingLogEntry } from './channel-pricing-log-entry.entity.js';

@ResourceController('admin', ChannelPricingLogEntry)
@Operation.list('/channel-pricing-log-entries', {
  order: { id: 'DESC' },
  filters: [
    searchFilter('sylius_api.search_filter.admin.channel_pricing_log_entry', {
      'channelPricing.channelCode': 'exact',
      'channelPricing.productVariant.code': 'exact',
    }),
  ],
})
@Operation.get('/channel-pricing-log-entries/{id}')
export class AdminChannelPricingLogEntryController {}
