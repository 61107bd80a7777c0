import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { ProductsModule } from '#lib/products';
import { CatalogPromotionAction } from './catalog/catalog-promotion-action.entity.js';
import { CatalogPromotionScope } from './catalog/catalog-promotion-scope.entity.js';
import { CatalogPromotionTranslation } from './catalog/catalog-promotion-translation.entity.js';
import {
  AdminCatalogPromotionController,
  ShopCatalogPromotionController,
} from './catalog/catalog-promotion.controllers.js';
import { CatalogPromotion } from './catalog/catalog-promotion.entity.js';
import { CatalogPromotionHooks } from './catalog/catalog-promotion.hooks.js';
import { CatalogPromotions } from './catalog/catalog-promotions.js';
import { CatalogRepricer } from './catalog/catalog-repricer.js';
import {
  ProductDiscountHooks,
  ProductTaxonDiscountHooks,
  TaxonDiscountHooks,
  VariantDiscountHooks,
} from './catalog/reapply.hooks.js';
import { CouponGenerator } from './coupon/coupon-generator.js';
import { AdminPromotionCouponController } from './coupon/promotion-coupon.controller.js';
import { PromotionCoupon } from './coupon/promotion-coupon.entity.js';
import { PromotionAction } from './promotion/promotion-action.entity.js';
import { PromotionRule } from './promotion/promotion-rule.entity.js';
import { PromotionTranslation } from './promotion/promotion-translation.entity.js';
import { AdminPromotionController } from './promotion/promotion.controller.js';
import { Promotion } from './promotion/promotion.entity.js';
import { PromotionHooks } from './promotion/promotion.hooks.js';
import { RuleSubjectHooks } from './promotion/rule-subject.hooks.js';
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
  controllers: [
    AdminCatalogPromotionController,
    AdminPromotionController,
    AdminPromotionCouponController,
    ShopCatalogPromotionController,
  ],
  providers: [
    CatalogPromotionHooks,
    CatalogPromotions,
    CatalogRepricer,
    CouponGenerator,
    ProductDiscountHooks,
    ProductTaxonDiscountHooks,
    PromotionHooks,
    RuleSubjectHooks,
    TaxonDiscountHooks,
    VariantDiscountHooks,
  ],
  exports: [CatalogPromotions],
})
export class PromotionsModule {}
