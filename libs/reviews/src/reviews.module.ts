import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CustomersModule } from '#lib/customers';
import { ProductsModule } from '#lib/products';
import { ProductReview } from './review/product-review.entity.js';
import './review/product.extension.js';

@Module({ imports: [TypeOrmModule.forFeature([ProductReview]), CustomersModule, ProductsModule] })
export class ReviewsModule {}
