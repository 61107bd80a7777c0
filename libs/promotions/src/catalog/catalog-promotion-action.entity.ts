import { Expose } from 'class-transformer';
import { Column, Entity, type Relation } from 'typeorm';
import { BelongsTo, groupsOf, Id, Json, NotBlank, Resource } from '#lib/api';
import type { Configuration } from '#lib/channels';
import { CatalogPromotion } from './catalog-promotion.entity.js';

const inCatalogPromotion = groupsOf('catalog_promotion');

@Entity()
@Resource({ iri: { admin: '/catalog-promotions/{catalogPromotion.code}/actions/{id}' } })
export class CatalogPromotionAction {
  @Id()
  @Expose({ groups: inCatalogPromotion.admin.read })
  id!: number;

  @BelongsTo(() => CatalogPromotion, 'actions')
  catalogPromotion!: Relation<CatalogPromotion>;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inCatalogPromotion.admin.all })
  type!: string;

  @Json()
  @Expose({ groups: inCatalogPromotion.admin.all })
  configuration!: Configuration;
}
