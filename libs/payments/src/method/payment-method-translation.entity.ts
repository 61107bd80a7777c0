import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { PaymentMethod } from './payment-method.entity.js';

const inPayment = groupsOf('payment');
const inPaymentMethod = groupsOf('payment_method');

@Entity()
@Unique(['translatable', 'locale'])
@Resource({ iri: { admin: '/payment-methods/{translatable.code}/translations/{locale}' } })
export class PaymentMethodTranslation {
  @Id()
  id!: number;

  @BelongsTo(() => PaymentMethod, 'translations', { index: false })
  translatable!: Relation<PaymentMethod>;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: [...inPayment.admin.read, ...inPaymentMethod.admin.all] })
  name!: string;

  @Column('text', { nullable: true })
  @Expose({ groups: inPaymentMethod.admin.all })
  description!: string | null;

  @Column('text', { nullable: true })
  @Expose({ groups: inPaymentMethod.admin.all })
  instructions!: string | null;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inPaymentMethod.admin.write })
  locale!: string;
}
