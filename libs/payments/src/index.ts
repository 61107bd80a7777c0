export * from './gateway/configured-gateway.js';
export * from './gateway/gateway-config.entity.js';
export * from './gateway/gateway.js';
export * from './gateway/payment-gateways.js';
export * from './method/payment-method-translation.entity.js';
export * from './method/payment-method.entity.js';
export * from './payments.module.js';
