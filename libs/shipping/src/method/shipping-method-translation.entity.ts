import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { ShippingMethod } from './shipping-method.entity.js';

const inShippingMethod = groupsOf('shipping_method');

@Entity()
@Unique(['translatable', 'locale'])
@Resource({ iri: { admin: '/shipping-methods/{translatable.code}/translations/{locale}' } })
export class ShippingMethodTranslation {
  @Id()
  @Expose({ groups: inShippingMethod.admin.read })
  id!: number;

  @BelongsTo(() => ShippingMethod, 'translations', { index: false })
  translatable!: Relation<ShippingMethod>;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: inShippingMethod.admin.all })
  name!: string;

  @Column('varchar', { nullable: true })
  @Expose({ groups: inShippingMethod.admin.all })
  description!: string | null;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inShippingMethod.admin.write })
  locale!: string;
}
