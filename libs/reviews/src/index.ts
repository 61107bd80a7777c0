export * from './review/product-review.entity.js';
export * from './reviews.module.js';
