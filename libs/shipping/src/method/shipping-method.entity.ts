import { Expose } from 'class-transformer';
import { IsIn } from 'class-validator';
import { Column, Entity, type Relation } from 'typeorm';
import {
  Code,
  CreatedAt,
  Field,
  groupsOf,
  Id,
  Json,
  Links,
  Moment,
  NotBlank,
  Owns,
  Rank,
  RefersTo,
  Resource,
  Translated,
  Translations,
  UpdatedAt,
} from '#lib/api';
import { Channel, type Configuration, enabledInChannel, notArchivedUnlessAsked, Zone } from '#lib/channels';
import { TaxCategory } from '#lib/taxation';
import { ShippingCategory } from '../category/shipping-category.entity.js';
import { ShippingMethodRule } from './shipping-method-rule.entity.js';
import { ShippingMethodTranslation } from './shipping-method-translation.entity.js';

const { shop, admin } = groupsOf('shipping_method');

/** Shows the fields that Sylius's responses have no place for. */
export const categoriesView = ['cartwright:admin:shipping_method:categories'];

@Entity()
@Resource({
  iri: '/shipping-methods/{code}',
  visibility: {
    shop: { item: enabledInChannel('shipping_method'), list: notArchivedUnlessAsked },
    admin: { list: notArchivedUnlessAsked },
  },
})
export class ShippingMethod {
  @Id()
  @Expose({ groups: [...admin.read, ...shop.read] })
  id!: number;

  @Translations(() => ShippingMethodTranslation)
  @Expose({ groups: admin.all })
  translations!: Relation<ShippingMethodTranslation>[];

  readonly translation?: Relation<ShippingMethodTranslation> | null;

  @Code()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  code!: string;

  @Translated()
  @Expose({ groups: shop.read })
  readonly name?: string | null;

  @Translated()
  @Expose({ groups: shop.read })
  readonly description?: string | null;

  @Rank()
  @Expose({ groups: [...admin.all, ...shop.read] })
  position!: number;

  @RefersTo(() => Zone)
  @NotBlank()
  @Expose({ groups: admin.all })
  zone!: Relation<Zone>;

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  enabled!: boolean;

  @Links(() => Channel, 'shipping_method_channels', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  channels!: Relation<Channel>[];

  @Column('varchar')
  @NotBlank()
  @Field({ reportAs: 'calculator' })
  @Expose({ name: 'shippingChargesCalculator', groups: admin.all })
  calculator!: string;

  @Json()
  @Field({ reportAs: 'configuration' })
  @Expose({ name: 'shippingChargesCalculatorConfiguration', groups: admin.all })
  configuration!: Configuration;

  @Owns(() => ShippingMethodRule, 'shippingMethod', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  rules!: Relation<ShippingMethodRule>[];

  @Moment()
  @Expose({ groups: admin.read })
  archivedAt!: Date | null;

  /** The charge for one shipment, set by the operation that lists that shipment's methods. */
  @Field({ type: 'integer', optional: true })
  @Expose({ groups: shop.index })
  price?: number;

  @RefersTo(() => ShippingCategory, { nullable: true })
  @Expose({ groups: [...admin.write, ...categoriesView] })
  category!: Relation<ShippingCategory> | null;

  /** How many of a shipment's variants must be in `category`: 0 none, 1 at least one, 2 all. */
  @Column('integer', { default: 1 })
  @IsIn([0, 1, 2])
  @Expose({ groups: [...admin.write, ...categoriesView] })
  categoryRequirement!: 0 | 1 | 2;

  @RefersTo(() => TaxCategory, { nullable: true })
  @Expose({ groups: [...admin.write, ...categoriesView] })
  taxCategory!: Relation<TaxCategory> | null;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: admin.read })
  updatedAt!: Date;
}
