import { Expose } from 'class-transformer';
import { Column, Entity } from 'typeorm';
import { CreatedAt, Field, groupsOf, Id, NotBlank, Resource, UpdatedAt } from '#lib/api';
import { displayNames } from '../locale/display-names.js';
import { IsCurrencyCode } from './currency-code.js';

const { shop, admin } = groupsOf('currency');

const currencyName = displayNames({ type: 'currency' });

@Entity()
@Resource({
  iri: '/currencies/{code}',
  visibility: {
    shop: {
      item: (currency, sql) => `${currency}.id in (
        select base_currency_id from channel where id = ${sql.requiredChannelId}
        union all select currency_id from channel_currencies where channel_id = ${sql.requiredChannelId})`,
    },
  },
})
export class Currency {
  @Id()
  id!: number;

  @Column('varchar', { length: 3, unique: true })
  @NotBlank()
  @IsCurrencyCode()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  code!: string;

  @Field<Currency>({ type: 'string', needs: ['code'], get: ({ code }, { locale }) => currencyName(code, locale) })
  @Expose({ groups: [...admin.read, ...shop.read] })
  readonly name?: string;

  @CreatedAt()
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;
}
