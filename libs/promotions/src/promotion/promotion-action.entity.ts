import { Expose } from 'class-transformer';
import { Column, Entity, type Relation } from 'typeorm';
import { BelongsTo, groupsOf, Id, Json, NotBlank, Resource } from '#lib/api';
import type { Configuration } from '#lib/channels';
import { Promotion } from './promotion.entity.js';

const inPromotion = groupsOf('promotion');

@Entity()
@Resource({ iri: { admin: '/promotions/{promotion.code}/actions/{id}' } })
export class PromotionAction {
  @Id()
  @Expose({ groups: inPromotion.admin.read })
  id!: number;

  @BelongsTo(() => Promotion, 'actions')
  promotion!: Relation<Promotion>;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inPromotion.admin.all })
  type!: string;

  @Json()
  @Expose({ groups: inPromotion.admin.all })
  configuration!: Configuration;
}
