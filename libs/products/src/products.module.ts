import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { ShippingModule } from '#lib/shipping';
import { TaxationModule } from '#lib/taxation';
import { ProductAssociationTypeTranslation } from './association/product-association-type-translation.entity.js';
import { ProductAssociationType } from './association/product-association-type.entity.js';
import { ProductAssociation } from './association/product-association.entity.js';
import { ProductAttributeTranslation } from './attribute/product-attribute-translation.entity.js';
import { ProductAttributeValue } from './attribute/product-attribute-value.entity.js';
import { ProductAttribute } from './attribute/product-attribute.entity.js';
import { ProductImage } from './image/product-image.entity.js';
import { TaxonImage } from './image/taxon-image.entity.js';
import { ProductOptionTranslation } from './option/product-option-translation.entity.js';
import { ProductOptionValueTranslation } from './option/product-option-value-translation.entity.js';
import { ProductOptionValue } from './option/product-option-value.entity.js';
import { ProductOption } from './option/product-option.entity.js';
import { ChannelPricingLogEntry } from './price/channel-pricing-log-entry.entity.js';
import { ChannelPricing } from './price/channel-pricing.entity.js';
import { ProductTranslation } from './product/product-translation.entity.js';
import { Product } from './product/product.entity.js';
import { ProductTaxon } from './taxon/product-taxon.entity.js';
import { TaxonTranslation } from './taxon/taxon-translation.entity.js';
import { Taxon } from './taxon/taxon.entity.js';
import { ProductVariantTranslation } from './variant/product-variant-translation.entity.js';
import { ProductVariant } from './variant/product-variant.entity.js';
import './price/channel-price-history-config.extension.js';
import './taxon/channel.extension.js';
import {
  ShopProductAssociationTypeController,
  AdminProductAssociationTypeController,
} from './association/product-association-type.controllers.js';
import {
  ShopProductAssociationController,
  AdminProductAssociationController,
} from './association/product-association.controllers.js';
import {
  ShopProductAttributeValueController,
  AdminProductAttributeValueController,
} from './attribute/product-attribute-value.controllers.js';
import {
  ShopProductAttributeController,
  AdminProductAttributeController,
} from './attribute/product-attribute.controllers.js';
import {
  ShopProductOptionValueController,
  AdminProductOptionValueController,
} from './option/product-option-value.controllers.js';
import { ShopProductOptionController, AdminProductOptionController } from './option/product-option.controllers.js';
import { ChannelPricesHooks } from './price/channel-prices.hooks.js';
import { AdminChannelPricingLogEntryController } from './price/channel-pricing-log-entry.controller.js';
import { ChannelPricingHooks } from './price/channel-pricing.hooks.js';
import { ShopProductController, AdminProductController } from './product/product.controllers.js';
import { ShopProductTaxonController, AdminProductTaxonController } from './taxon/product-taxon.controllers.js';
import { ShopTaxonController, AdminTaxonController } from './taxon/taxon.controllers.js';
import { ShopProductVariantController, AdminProductVariantController } from './variant/product-variant.controllers.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([
      ChannelPricing,
      ChannelPricingLogEntry,
      Product,
      ProductAssociation,
      ProductAssociationType,
      ProductAssociationTypeTranslation,
      ProductAttribute,
      ProductAttributeTranslation,
      ProductAttributeValue,
      ProductImage,
      ProductOption,
      ProductOptionTranslation,
      ProductOptionValue,
      ProductOptionValueTranslation,
      ProductTaxon,
      ProductTranslation,
      ProductVariant,
      ProductVariantTranslation,
      Taxon,
      TaxonImage,
      TaxonTranslation,
    ]),
    ChannelsModule,
    ShippingModule,
    TaxationModule,
  ],
  controllers: [
    AdminChannelPricingLogEntryController,
    AdminProductAssociationController,
    AdminProductAssociationTypeController,
    AdminProductAttributeController,
    AdminProductAttributeValueController,
    AdminProductController,
    AdminProductOptionController,
    AdminProductOptionValueController,
    AdminProductTaxonController,
    AdminProductVariantController,
    AdminTaxonController,
    ShopProductAssociationController,
    ShopProductAssociationTypeController,
    ShopProductAttributeController,
    ShopProductAttributeValueController,
    ShopProductController,
    ShopProductOptionController,
    ShopProductOptionValueController,
    ShopProductTaxonController,
    ShopProductVariantController,
    ShopTaxonController,
  ],
  providers: [ChannelPricesHooks, ChannelPricingHooks],
})
export class ProductsModule {}
