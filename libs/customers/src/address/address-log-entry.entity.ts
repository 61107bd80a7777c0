import { Expose } from 'class-transformer';
import { Column, Entity, type Relation } from 'typeorm';
import { BelongsTo, CreatedAt, groupsOf, Id, Resource } from '#lib/api';
import { Address } from './address.entity.js';

const inAddress = groupsOf('address');

@Entity()
@Resource({ iri: { admin: '/address-log-entries/{id}' } })
export class AddressLogEntry {
  @Id()
  id!: number;

  @BelongsTo(() => Address)
  address!: Relation<Address>;

  @Column('varchar')
  @Expose({ groups: inAddress.admin.named('log_entry:show') })
  action!: string;

  @CreatedAt()
  @Expose({ groups: inAddress.admin.named('log_entry:show') })
  loggedAt!: Date;

  @Column('integer')
  @Expose({ groups: inAddress.admin.named('log_entry:show') })
  version!: number;

  @Column('jsonb', { nullable: true })
  @Expose({ groups: inAddress.admin.named('log_entry:show') })
  data!: Record<string, unknown> | null;

  @Column('varchar', { nullable: true })
  username!: string | null;
}
