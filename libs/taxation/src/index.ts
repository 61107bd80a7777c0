export * from './category/tax-category.entity.js';
export * from './rate/tax-rate.entity.js';
export * from './taxation.module.js';
