import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelContext } from './channel/channel-context.js';
import { ChannelPriceHistoryConfig } from './channel/channel-price-history-config.entity.js';
import { Channel } from './channel/channel.entity.js';
import { ShopBillingData } from './channel/shop-billing-data.entity.js';
import { AdminCountryController, ShopCountryController } from './country/country.controllers.js';
import { Country } from './country/country.entity.js';
import { Province } from './country/province.entity.js';
import { Currency } from './currency/currency.entity.js';
import { ExchangeRate } from './currency/exchange-rate.entity.js';
import { Locale } from './locale/locale.entity.js';
import { PricingModule } from './pricing.module.js';
import { ZoneMember } from './zone/zone-member.entity.js';
import { Zone } from './zone/zone.entity.js';

@Module({
  imports: [
    PricingModule,
    TypeOrmModule.forFeature([
      Channel,
      ChannelPriceHistoryConfig,
      Country,
      Currency,
      ExchangeRate,
      Locale,
      Province,
      ShopBillingData,
      Zone,
      ZoneMember,
    ]),
  ],
  controllers: [AdminCountryController, ShopCountryController],
  providers: [ChannelContext],
})
export class ChannelsModule {}
