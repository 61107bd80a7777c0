import { Expose } from 'class-transformer';
import { Column, Entity } from 'typeorm';
import { groupsOf, Id, Json, NotBlank, Resource } from '#lib/api';
import type { Configuration } from '#lib/channels';

const inPaymentMethod = groupsOf('payment_method');

@Entity()
@Resource({ iri: { admin: '/gateway-configs/{id}' } })
export class GatewayConfig {
  @Id()
  id!: number;

  @Json()
  @Expose({ groups: inPaymentMethod.admin.all })
  config!: Configuration;

  /** The settings that the gateway declares secret. Only `PaymentGateways` reads and writes it. */
  @Column('text', { nullable: true })
  encryptedConfig!: string | null;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inPaymentMethod.admin.fixed })
  gatewayName!: string;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inPaymentMethod.admin.fixed })
  factoryName!: string;
}
