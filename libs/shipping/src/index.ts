export * from './category/shipping-category.entity.js';
export * from './method/shipping-method-rule.entity.js';
export * from './method/shipping-method-translation.entity.js';
export * from './method/shipping-method.entity.js';
export * from './shipping.module.js';
