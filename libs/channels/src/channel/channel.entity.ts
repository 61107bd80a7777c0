import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity, type Relation } from 'typeorm';
import {
  Code,
  CreatedAt,
  groupsOf,
  Id,
  IsEmailAddress,
  Links,
  NotBlank,
  OwnsOne,
  RefersTo,
  Resource,
  UpdatedAt,
} from '#lib/api';
import { Country } from '../country/country.entity.js';
import { Currency } from '../currency/currency.entity.js';
import { Locale } from '../locale/locale.entity.js';
import { Zone } from '../zone/zone.entity.js';
import { ChannelPriceHistoryConfig } from './channel-price-history-config.entity.js';
import { ShopBillingData } from './shop-billing-data.entity.js';

const { shop, admin } = groupsOf('channel');

@Entity()
@Resource({
  iri: '/channels/{code}',
  visibility: {
    shop: {
      item: (channel) => `${channel}.enabled`,
      list: (channel, sql) => `${channel}.id = ${sql.requiredChannelId}`,
    },
  },
})
export class Channel {
  @Id()
  id!: number;

  @Code()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  code!: string;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: [...admin.all, ...shop.read] })
  name!: string;

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  enabled!: boolean;

  @Column('text', { nullable: true })
  @Expose({ groups: admin.all })
  description!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.all })
  hostname!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.all })
  color!: string | null;

  @RefersTo(() => Currency)
  @NotBlank()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  baseCurrency!: Relation<Currency>;

  @RefersTo(() => Locale)
  @NotBlank()
  @Expose({ groups: [...admin.all, ...shop.read] })
  defaultLocale!: Relation<Locale>;

  @RefersTo(() => Zone, { onDelete: 'SET NULL' })
  @Expose({ groups: admin.all })
  defaultTaxZone!: Relation<Zone> | null;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: admin.all })
  taxCalculationStrategy!: string;

  @Links(() => Currency, 'channel_currencies', { order: { id: 'ASC' } })
  @Expose({ groups: [...admin.all, ...shop.read] })
  currencies!: Relation<Currency>[];

  @Links(() => Locale, 'channel_locales', { order: { id: 'ASC' } })
  @Expose({ groups: [...admin.all, ...shop.read] })
  locales!: Relation<Locale>[];

  @Links(() => Country, 'channel_countries', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  countries!: Relation<Country>[];

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.all })
  themeName!: string | null;

  @Column('varchar', { nullable: true })
  @MinLength(2)
  @IsEmailAddress()
  @Expose({ groups: admin.all })
  contactEmail!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.all })
  contactPhoneNumber!: string | null;

  @Column('boolean', { default: false })
  @Expose({ groups: admin.all })
  skippingShippingStepAllowed!: boolean;

  @Column('boolean', { default: false })
  @Expose({ groups: admin.all })
  skippingPaymentStepAllowed!: boolean;

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  accountVerificationRequired!: boolean;

  @Column('boolean', { default: false })
  @Expose({ groups: admin.all })
  shippingAddressInCheckoutRequired!: boolean;

  @OwnsOne(() => ShopBillingData)
  @Expose({ groups: admin.all })
  shopBillingData!: Relation<ShopBillingData> | null;

  @OwnsOne(() => ChannelPriceHistoryConfig)
  @Expose({ groups: admin.all })
  channelPriceHistoryConfig!: Relation<ChannelPriceHistoryConfig> | null;

  @CreatedAt()
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;
}
