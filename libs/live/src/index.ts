export { DELIVER_WEBHOOK, PRUNE_WEBHOOKS } from './webhooks/deliveries.js';
export * from './webhooks/webhook-delivery.entity.js';
export * from './webhooks/webhook-endpoint.entity.js';
export * from './webhooks/webhooks.js';
export * from './webhooks/webhooks.module.js';
