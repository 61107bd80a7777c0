export * from './gateway/gateway-config.entity.js';
export * from './method/payment-method-translation.entity.js';
export * from './method/payment-method.entity.js';
export * from './payments.module.js';
