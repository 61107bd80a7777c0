import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Deliveries } from './deliveries.js';
import { SigningSecrets } from './signing-secrets.js';
import { AdminWebhookDeliveryController } from './webhook-delivery.controller.js';
import { WebhookDelivery } from './webhook-delivery.entity.js';
import { AdminWebhookEndpointController } from './webhook-endpoint.controller.js';
import { WebhookEndpoint } from './webhook-endpoint.entity.js';
import { WebhookEndpointHooks } from './webhook-endpoint.hooks.js';
import { Webhooks } from './webhooks.js';

@Module({
  imports: [TypeOrmModule.forFeature([WebhookDelivery, WebhookEndpoint])],
  controllers: [AdminWebhookDeliveryController, AdminWebhookEndpointController],
  providers: [Deliveries, SigningSecrets, WebhookEndpointHooks, Webhooks],
  exports: [Webhooks],
})
export class WebhooksModule {}
