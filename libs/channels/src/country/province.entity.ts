import { Expose } from 'class-transformer';
import { Length, Matches } from 'class-validator';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { Country } from './country.entity.js';

const { shop, admin } = groupsOf('province');
const inCountry = groupsOf('country');
const shown = [...shop.show, ...inCountry.shop.read, ...admin.read, ...inCountry.admin.write];

@Entity()
@Unique(['country', 'name'])
@Resource({
  iri: '/countries/{country.code}/provinces/{code}',
  visibility: { shop: { item: (province, sql) => sql.visibleThrough(province, 'country') } },
})
export class Province {
  @Id()
  id!: number;

  @BelongsTo(() => Country, 'provinces', { index: false })
  country!: Relation<Country>;

  @Column('varchar', { unique: true })
  @NotBlank()
  @Matches(/^[A-Z]{2}-[A-Z0-9]+$/, { message: 'Write it like "US-NY": the country, a dash, capitals or digits.' })
  @Expose({ groups: shown })
  code!: string;

  @Column('varchar')
  @NotBlank()
  @Length(2, 255)
  @Expose({ groups: [...shown, ...admin.update] })
  name!: string;

  @Column('varchar', { nullable: true })
  @Expose({ groups: [...admin.read, ...admin.update, ...inCountry.admin.write] })
  abbreviation!: string | null;
}
