import { Expose } from 'class-transformer';
import { Column, Entity, type Relation } from 'typeorm';
import { BelongsTo, groupsOf, Id, Json, NotBlank, Resource } from '#lib/api';
import type { Configuration } from '#lib/channels';
import { ShippingMethod } from './shipping-method.entity.js';

const inShippingMethod = groupsOf('shipping_method');

@Entity()
@Resource({ iri: { admin: '/shipping-method-rules/{id}' } })
export class ShippingMethodRule {
  @Id()
  @Expose({ groups: inShippingMethod.admin.read })
  id!: number;

  @BelongsTo(() => ShippingMethod, 'rules')
  shippingMethod!: Relation<ShippingMethod>;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inShippingMethod.admin.all })
  type!: string;

  @Json()
  @Expose({ groups: inShippingMethod.admin.all })
  configuration!: Configuration;
}
