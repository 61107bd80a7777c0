import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { LiveModule } from '#lib/live';
import { LiveChannels } from './channel/live-channels.js';
import { ChannelContext } from './channel/channel-context.js';
import { ChannelPriceHistoryConfig } from './channel/channel-price-history-config.entity.js';
import { AdminChannelController, ShopChannelController } from './channel/channel.controllers.js';
import { Channel } from './channel/channel.entity.js';
import { ChannelHooks } from './channel/channel.hooks.js';
import { ShopBillingData } from './channel/shop-billing-data.entity.js';
import { AdminCountryController, ShopCountryController } from './country/country.controllers.js';
import { Country } from './country/country.entity.js';
import { AdminProvinceController, ShopProvinceController } from './country/province.controllers.js';
import { Province } from './country/province.entity.js';
import { ProvinceHooks } from './country/province.hooks.js';
import { AdminCurrencyController, ShopCurrencyController } from './currency/currency.controllers.js';
import { Currency } from './currency/currency.entity.js';
import { AdminExchangeRateController, ShopExchangeRateController } from './currency/exchange-rate.controllers.js';
import { ExchangeRate } from './currency/exchange-rate.entity.js';
import { ExchangeRateHooks } from './currency/exchange-rate.hooks.js';
import { AdminLocaleController, ShopLocaleController } from './locale/locale.controllers.js';
import { Locale } from './locale/locale.entity.js';
import { LocaleHooks } from './locale/locale.hooks.js';
import { PricingModule } from './pricing.module.js';
import { TranslationHooks } from './translation/translation.hooks.js';
import { ZoneMember } from './zone/zone-member.entity.js';
import { AdminZoneController } from './zone/zone.controller.js';
import { Zone } from './zone/zone.entity.js';
import { ZoneHooks } from './zone/zone.hooks.js';

@Module({
  imports: [
    LiveModule,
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
  controllers: [
    AdminChannelController,
    AdminCountryController,
    AdminCurrencyController,
    AdminExchangeRateController,
    AdminLocaleController,
    AdminProvinceController,
    AdminZoneController,
    ShopChannelController,
    ShopCountryController,
    ShopCurrencyController,
    ShopExchangeRateController,
    ShopLocaleController,
    ShopProvinceController,
  ],
  providers: [
    ChannelContext,
    ChannelHooks,
    ExchangeRateHooks,
    LiveChannels,
    LocaleHooks,
    ProvinceHooks,
    TranslationHooks,
    ZoneHooks,
  ],
})
export class ChannelsModule {}
