import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { TaxationModule } from '#lib/taxation';
import { ShippingCategory } from './category/shipping-category.entity.js';
import { ShippingMethodRule } from './method/shipping-method-rule.entity.js';
import { ShippingMethodTranslation } from './method/shipping-method-translation.entity.js';
import { ShippingMethod } from './method/shipping-method.entity.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([ShippingCategory, ShippingMethod, ShippingMethodRule, ShippingMethodTranslation]),
    ChannelsModule,
    TaxationModule,
  ],
})
export class ShippingModule {}
