import { Expose } from 'class-transformer';
import { Entity, Index, type Relation } from 'typeorm';
import { CreatedAt, Decimal, groupsOf, Id, NotBlank, RefersTo, Resource, Satisfies, UpdatedAt } from '#lib/api';
import { Currency } from './currency.entity.js';

const { shop, admin } = groupsOf('exchange_rate');

@Entity()
@Index(['sourceCurrency', 'targetCurrency'], { unique: true })
@Resource({
  iri: '/exchange-rates/{id}',
  visibility: {
    shop: {
      item: (rate, sql) => `(select base_currency_id from channel where id = ${sql.requiredChannelId})
        in (${rate}.source_currency_id, ${rate}.target_currency_id)`,
    },
  },
})
export class ExchangeRate {
  @Id()
  @Expose({ groups: [...admin.read, ...shop.read] })
  id!: number;

  @Decimal()
  @NotBlank()
  @Satisfies<number>((ratio) => ratio >= 0.00001 && ratio <= 99_999.99999, 'Give a ratio from 0.00001 to 99999.99999.')
  @Expose({ groups: [...admin.all, ...shop.read] })
  ratio!: number;

  @RefersTo(() => Currency, { onDelete: 'CASCADE' })
  @NotBlank()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  sourceCurrency!: Relation<Currency>;

  @RefersTo(() => Currency, { onDelete: 'CASCADE' })
  @NotBlank()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  targetCurrency!: Relation<Currency>;

  @CreatedAt()
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;
}
