import { Expose } from 'class-transformer';
import { Column, Entity, type Relation } from 'typeorm';
import { Field, groupsOf, Id, NotBlank, Owns, Resource } from '#lib/api';
import { displayNames } from '../locale/display-names.js';
import { IsCountryCode } from './country-code.js';
import { Province } from './province.entity.js';

const { shop, admin } = groupsOf('country');

const countryName = displayNames({ type: 'region' });

@Entity()
@Resource({
  iri: '/countries/{code}',
  visibility: {
    shop: {
      item: (country) => `${country}.enabled`,
      // A channel that names no countries sells to all.
      list: (country, sql) => `coalesce((
        select bool_or(country_id = ${country}.id) from channel_countries where channel_id = ${sql.channelId}), true)`,
    },
  },
})
export class Country {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Column('varchar', { length: 2, unique: true })
  @NotBlank()
  @IsCountryCode()
  @Expose({ groups: [...shop.read, ...admin.fixed] })
  code!: string;

  @Field<Country>({ type: 'string', needs: ['code'], get: ({ code }, { locale }) => countryName(code, locale) })
  @Expose({ groups: [...shop.read, ...admin.read] })
  readonly name?: string;

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  enabled!: boolean;

  @Owns(() => Province, 'country', { order: { name: 'ASC' } })
  @Expose({ groups: [...shop.read, ...admin.all] })
  provinces!: Relation<Province>[];
}
