import { Expose } from 'class-transformer';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { CatalogPromotion } from './catalog-promotion.entity.js';

const inCatalogPromotion = groupsOf('catalog_promotion');

@Entity()
@Unique(['translatable', 'locale'])
@Resource({ iri: { admin: '/catalog-promotions/{translatable.code}/translations/{locale}' } })
export class CatalogPromotionTranslation {
  @Id()
  id!: number;

  @BelongsTo(() => CatalogPromotion, 'translations', { index: false })
  translatable!: Relation<CatalogPromotion>;

  @Column('varchar', { nullable: true })
  @Expose({ groups: inCatalogPromotion.admin.all })
  label!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: inCatalogPromotion.admin.all })
  description!: string | null;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inCatalogPromotion.admin.write })
  locale!: string;
}
