import { Param } from '@nestjs/common';
import { dateFilter, notFound, Operation, parseInteger, refused, ResourceController, searchFilter } from '#lib/api';
import { Database } from '#lib/platform';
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
  constructor(
    private readonly database: Database,
    private readonly deliveries: Deliveries,
  ) {}

  @Operation.post('/webhook-deliveries/{id}/replay', {
    name: 'cartwright_api_admin_webhook_delivery_post_replay',
    summary: 'Sends the same event to the same endpoint again, as a new delivery.',
    writeGroups: [],
  })
  replay(@Param('id') text: string): Promise<WebhookDelivery> {
    return this.database.transaction(async (tx) => {
      const where = { id: parseInteger(text) ?? 0 };
      const delivery = await tx.manager.findOne(WebhookDelivery, { where, relations: { endpoint: true } });
      if (!delivery) throw notFound();
      if (!delivery.endpoint.enabled) throw refused('The endpoint is disabled. Enable it first.');
      const id = (await this.deliveries.add(tx, [delivery.endpoint.id], delivery)).at(0);
      if (id === undefined) throw notFound();
      return Object.assign(new WebhookDelivery(), { id });
    });
  }
}
