import { Module } from '@nestjs/common';
import { ProductsModule } from '#lib/products';
import { ProductSearch } from './product-search.js';
import { ShopSearchController } from './search.controller.js';

@Module({ imports: [ProductsModule], controllers: [ShopSearchController], providers: [ProductSearch] })
export class SearchModule {}
