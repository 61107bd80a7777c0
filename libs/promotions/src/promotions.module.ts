import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { ProductsModule } from '#lib/products';
import { CatalogPromotionAction } from './catalog/catalog-promotion-action.entity.js';
import { CatalogPromotionScope } from './catalog/catalog-promotion-scope.entity.js';
import { CatalogPromotionTranslation } from './catalog/catalog-promotion-translation.entity.js';
import { CatalogPromotion } from './catalog/catalog-promotion.entity.js';
import { PromotionCoupon } from './coupon/promotion-coupon.entity.js';
import { PromotionAction } from './promotion/promotion-action.entity.js';
import { PromotionRule } from './promotion/promotion-rule.entity.js';
import { PromotionTranslation } from './promotion/promotion-translation.entity.js';
import { Promotion } from './promotion/promotion.entity.js';
import './catalog/channel-pricing.extension.js';
import './catalog/product-variant.extension.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([
      CatalogPromotion,
      CatalogPromotionAction,
      CatalogPromotionScope,
      CatalogPromotionTranslation,
      Promotion,
      PromotionAction,
      PromotionCoupon,
      PromotionRule,
      PromotionTranslation,
    ]),
    ChannelsModule,
    ProductsModule,
  ],
})
export class PromotionsModule {}
