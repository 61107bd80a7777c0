import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule, ImagesModule } from '#lib/channels';
import { ShippingModule } from '#lib/shipping';
import { TaxationModule } from '#lib/taxation';
import { ProductAssociationTypeTranslation } from './association/product-association-type-translation.entity.js';
import {
  AdminProductAssociationTypeController,
  ShopProductAssociationTypeController,
} from './association/product-association-type.controllers.js';
import { ProductAssociationType } from './association/product-association-type.entity.js';
import {
  AdminProductAssociationController,
  ShopProductAssociationController,
} from './association/product-association.controllers.js';
import { ProductAssociation } from './association/product-association.entity.js';
import { ProductAttributeTranslation } from './attribute/product-attribute-translation.entity.js';
import {
  AdminProductAttributeValueController,
  ShopProductAttributeValueController,
} from './attribute/product-attribute-value.controllers.js';
import { ProductAttributeValue } from './attribute/product-attribute-value.entity.js';
import { ProductAttributeValueHooks } from './attribute/product-attribute-value.hooks.js';
import {
  AdminProductAttributeController,
  ShopProductAttributeController,
} from './attribute/product-attribute.controllers.js';
import { ProductAttribute } from './attribute/product-attribute.entity.js';
import { ProductAttributeHooks } from './attribute/product-attribute.hooks.js';
import { ProductImageHooks, TaxonImageHooks } from './image/image.hooks.js';
import { ShopProductImageController, AdminProductImageController } from './image/product-image.controllers.js';
import { ProductImage } from './image/product-image.entity.js';
import { ShopTaxonImageController, AdminTaxonImageController } from './image/taxon-image.controllers.js';
import { TaxonImage } from './image/taxon-image.entity.js';
import { ProductOptionTranslation } from './option/product-option-translation.entity.js';
import { ProductOptionValueTranslation } from './option/product-option-value-translation.entity.js';
import {
  AdminProductOptionValueController,
  ShopProductOptionValueController,
} from './option/product-option-value.controllers.js';
import { ProductOptionValue } from './option/product-option-value.entity.js';
import { AdminProductOptionController, ShopProductOptionController } from './option/product-option.controllers.js';
import { ProductOption } from './option/product-option.entity.js';
import { ProductOptionValueHooks, ProductOptionHooks } from './option/product-option.hooks.js';
import './price/channel-price-history-config.extension.js';
import { ChannelPricesHooks } from './price/channel-prices.hooks.js';
import { AdminChannelPricingLogEntryController } from './price/channel-pricing-log-entry.controller.js';
import { ChannelPricingLogEntry } from './price/channel-pricing-log-entry.entity.js';
import { ChannelPricing } from './price/channel-pricing.entity.js';
import { ChannelPricingHooks } from './price/channel-pricing.hooks.js';
import { ProductTranslation } from './product/product-translation.entity.js';
import { AdminProductController, ShopProductController } from './product/product.controllers.js';
import { Product } from './product/product.entity.js';
import { ProductHooks } from './product/product.hooks.js';
import './taxon/channel.extension.js';
import { AdminProductTaxonController, ShopProductTaxonController } from './taxon/product-taxon.controllers.js';
import { ProductTaxon } from './taxon/product-taxon.entity.js';
import { TaxonTranslation } from './taxon/taxon-translation.entity.js';
import { AdminTaxonController, ShopTaxonController } from './taxon/taxon.controllers.js';
import { Taxon } from './taxon/taxon.entity.js';
import { TaxonHooks } from './taxon/taxon.hooks.js';
import { ProductVariantTranslation } from './variant/product-variant-translation.entity.js';
import { AdminProductVariantController, ShopProductVariantController } from './variant/product-variant.controllers.js';
import { ProductVariant } from './variant/product-variant.entity.js';
import { ProductVariantHooks } from './variant/product-variant.hooks.js';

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
    ImagesModule,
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
    AdminProductImageController,
    AdminProductOptionController,
    AdminProductOptionValueController,
    AdminProductTaxonController,
    AdminProductVariantController,
    AdminTaxonController,
    AdminTaxonImageController,
    ShopProductAssociationController,
    ShopProductAssociationTypeController,
    ShopProductAttributeController,
    ShopProductAttributeValueController,
    ShopProductController,
    ShopProductImageController,
    ShopProductOptionController,
    ShopProductOptionValueController,
    ShopProductTaxonController,
    ShopProductVariantController,
    ShopTaxonController,
    ShopTaxonImageController,
  ],
  providers: [
    ChannelPricesHooks,
    ChannelPricingHooks,
    ProductAttributeHooks,
    ProductAttributeValueHooks,
    ProductHooks,
    ProductImageHooks,
    ProductOptionHooks,
    ProductOptionValueHooks,
    ProductVariantHooks,
    TaxonHooks,
    TaxonImageHooks,
  ],
})
export class ProductsModule {}
