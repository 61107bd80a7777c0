import { Expose } from 'class-transformer';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { Promotion } from './promotion.entity.js';

const inPromotion = groupsOf('promotion');

@Entity()
@Unique(['translatable', 'locale'])
@Resource({ iri: { admin: '/promotions/{translatable.code}/translations/{locale}' } })
export class PromotionTranslation {
  @Id()
  id!: number;

  @BelongsTo(() => Promotion, 'translations', { index: false })
  translatable!: Relation<Promotion>;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inPromotion.admin.write })
  locale!: string;

  @Column('varchar', { nullable: true })
  @Expose({ groups: inPromotion.admin.all })
  label!: string | null;
}
