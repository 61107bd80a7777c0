import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { TaxationModule } from '#lib/taxation';
import { AdminShippingCategoryController } from './category/shipping-category.controller.js';
import { ShippingCategory } from './category/shipping-category.entity.js';
import { ShippingMethodRule } from './method/shipping-method-rule.entity.js';
import { ShippingMethodTranslation } from './method/shipping-method-translation.entity.js';
import { AdminShippingMethodController, ShopShippingMethodController } from './method/shipping-method.controllers.js';
import { ShippingMethod } from './method/shipping-method.entity.js';
import { ShippingMethodHooks } from './method/shipping-method.hooks.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([ShippingCategory, ShippingMethod, ShippingMethodRule, ShippingMethodTranslation]),
    ChannelsModule,
    TaxationModule,
  ],
  controllers: [AdminShippingCategoryController, AdminShippingMethodController, ShopShippingMethodController],
  providers: [ShippingMethodHooks],
})
export class ShippingModule {}
