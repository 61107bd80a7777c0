import { Expose } from 'class-transformer';
import { Column, Entity, type Relation } from 'typeorm';
import {
  Code,
  CreatedAt,
  groupsOf,
  Id,
  Links,
  NotBlank,
  OwnsOne,
  Rank,
  Resource,
  Translated,
  Translations,
  UpdatedAt,
} from '#lib/api';
import { Channel, enabledInChannel } from '#lib/channels';
import { GatewayConfig } from '../gateway/gateway-config.entity.js';
import { PaymentMethodTranslation } from './payment-method-translation.entity.js';

const { shop, admin } = groupsOf('payment_method');
const inGatewayConfig = groupsOf('gateway_config');
const inPayment = groupsOf('payment');

@Entity()
@Resource({ iri: '/payment-methods/{code}', visibility: { shop: { item: enabledInChannel('payment_method') } } })
export class PaymentMethod {
  @Id()
  @Expose({ groups: [...admin.read, ...shop.read] })
  id!: number;

  @Translations(() => PaymentMethodTranslation)
  @Expose({ groups: [...admin.all, ...inPayment.admin.read] })
  translations!: Relation<PaymentMethodTranslation>[];

  readonly translation?: Relation<PaymentMethodTranslation> | null;

  @Translated()
  @Expose({ groups: [...shop.read, ...inPayment.shop.show] })
  readonly name?: string | null;

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  enabled!: boolean;

  @Code()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  code!: string;

  @Translated()
  @Expose({ groups: shop.read })
  readonly description?: string | null;

  @Translated()
  @Expose({ groups: shop.read })
  readonly instructions?: string | null;

  @Links(() => Channel, 'payment_method_channels', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  channels!: Relation<Channel>[];

  @Rank()
  @Expose({ groups: [...admin.all, ...shop.read] })
  position!: number;

  @OwnsOne(() => GatewayConfig)
  @NotBlank()
  @Expose({ groups: [...admin.all, ...inGatewayConfig.admin.show] })
  gatewayConfig!: Relation<GatewayConfig> | null;

  @Column('varchar', { nullable: true })
  environment!: string | null;

  @CreatedAt()
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;
}
