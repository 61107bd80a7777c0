import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { AdminTaxCategoryController } from './category/tax-category.controller.js';
import { TaxCategory } from './category/tax-category.entity.js';
import { AdminTaxRateController } from './rate/tax-rate.controller.js';
import { TaxRate } from './rate/tax-rate.entity.js';
import { TaxRateHooks } from './rate/tax-rate.hooks.js';

@Module({
  imports: [TypeOrmModule.forFeature([TaxCategory, TaxRate]), ChannelsModule],
  controllers: [AdminTaxCategoryController, AdminTaxRateController],
  providers: [TaxRateHooks],
})
export class TaxationModule {}
