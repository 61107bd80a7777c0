import { Expose } from 'class-transformer';
import { Column, Entity } from 'typeorm';
import { groupsOf, Id, Resource, Satisfies } from '#lib/api';

const inChannel = groupsOf('channel');

@Entity()
@Resource()
export class ChannelPriceHistoryConfig {
  @Id()
  id!: number;

  @Column('boolean', { default: true })
  @Expose({ groups: inChannel.admin.all })
  lowestPriceForDiscountedProductsVisible!: boolean;

  @Column('integer', { default: 30 })
  @Satisfies<number>((days) => days > 0 && days < 2 ** 31 - 1, 'Give a number of days from 1 to 2147483646.')
  @Expose({ groups: inChannel.admin.all })
  lowestPriceForDiscountedProductsCheckingPeriod!: number;
}
