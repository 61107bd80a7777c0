import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity } from 'typeorm';
import { groupsOf, Id, Resource } from '#lib/api';
import { IsCountryCode } from '../country/country-code.js';

const inChannel = groupsOf('channel');

@Entity()
@Resource()
export class ShopBillingData {
  @Id()
  id!: number;

  @Column('varchar', { nullable: true })
  @Expose({ groups: inChannel.admin.all })
  company!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: inChannel.admin.all })
  taxId!: string | null;

  @Column('varchar', { nullable: true })
  @IsCountryCode()
  @MinLength(1, { message: 'Give a country code, or null.' })
  @Expose({ groups: inChannel.admin.all })
  countryCode!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: inChannel.admin.all })
  street!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: inChannel.admin.all })
  city!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: inChannel.admin.all })
  postcode!: string | null;
}
