import { Expose } from 'class-transformer';
import { JoinTable, ManyToMany } from 'typeorm';
import { extendResource, Field, groupsOf } from '#lib/api';
import { ChannelPricing } from '#lib/products';
import { CatalogPromotion } from './catalog-promotion.entity.js';

declare module '#lib/products' {
  interface ChannelPricing {
    appliedPromotions: CatalogPromotion[];
  }
}

extendResource(
  ChannelPricing,
  'appliedPromotions',
  ManyToMany(() => CatalogPromotion, 'channelPricings', { onDelete: 'CASCADE' }),
  JoinTable({ name: 'channel_pricing_applied_promotions' }),
  Field({ order: { id: 'ASC' } }),
  Expose({ groups: groupsOf('product_variant').admin.read }),
);
