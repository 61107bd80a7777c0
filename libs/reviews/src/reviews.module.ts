import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '#lib/auth';
import { CustomersModule } from '#lib/customers';
import { ProductsModule } from '#lib/products';
import { AddReview } from './review/add-review.js';
import { AdminProductReviewController, ShopProductReviewController } from './review/product-review.controllers.js';
import { ProductReview } from './review/product-review.entity.js';
import { ProductReviewHooks } from './review/product-review.hooks.js';
import './review/product.extension.js';

@Module({
  imports: [TypeOrmModule.forFeature([ProductReview]), AuthModule, CustomersModule, ProductsModule],
  controllers: [AdminProductReviewController, ShopProductReviewController],
  providers: [AddReview, ProductReviewHooks],
})
export class ReviewsModule {}
