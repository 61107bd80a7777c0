import { Param } from '@nestjs/common';
import { dateFilter, Operation, parseInteger, ResourceController, searchFilter } from '#lib/api';
import { Deliveries } from './deliveries.js';
import { WebhookDelivery } from './webhook-delivery.entity.js';

@ResourceController('admin', WebhookDelivery)
@Operation.list('/webhook-deliveries', {
  name: 'cartwright_api_admin_webhook_delivery_get_collection',
  order: { id: 'DESC' },
  filters: [
    searchFilter('cartwright_api.search_filter.admin.webhook_delivery', {
      'endpoint.id': 'exact',
      eventId: 'exact',
      eventType: 'exact',
      state: 'exact',
    }),
    dateFilter('cartwright_api.date_filter.admin.webhook_delivery', ['createdAt']),
  ],
})
@Operation.get('/webhook-deliveries/{id}', { name: 'cartwright_api_admin_webhook_delivery_get' })
export class AdminWebhookDeliveryController {
  constructor(private readonly deliveries: Deliveries) {}

  @Operation.post('/webhook-deliveries/{id}/replay', {
    name: 'cartwright_api_admin_webhook_delivery_post_replay',
    summary: 'Sends the same event to the same endpoint again, as a new delivery.',
    writeGroups: [],
  })
  replay(@Param('id') id: string): Promise<WebhookDelivery> {
    return this.deliveries.replay(parseInteger(id) ?? 0);
  }
}
