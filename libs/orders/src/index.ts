export * from './adjustment/stored-adjustment.js';
export * from './item/order-item.entity.js';
export * from './order/order-states.js';
export * from './order/order.entity.js';
export * from './orders.module.js';
export * from './payment-request/payment-request.entity.js';
export * from './payment/payment.entity.js';
export * from './shipment/shipment.entity.js';
