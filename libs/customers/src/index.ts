export * from './account/shop-user.entity.js';
export * from './address/address-log-entry.entity.js';
export * from './address/postal-address.js';
export * from './address/address.entity.js';
export * from './address/remember-addresses.js';
export * from './customer/customer.entity.js';
export * from './customers.module.js';
export * from './group/customer-group.entity.js';
