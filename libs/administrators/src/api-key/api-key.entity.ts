import { Expose } from 'class-transformer';
import { Column, Entity, type Relation } from 'typeorm';
import { BelongsTo, CreatedAt, Field, groupsOf, Id, Moment, NotBlank, RefersTo, Resource } from '#lib/api';
import { AdminUser } from '../administrator/admin-user.entity.js';
import { AdminRole } from '../role/admin-role.entity.js';

const { admin } = groupsOf('api_key');

/** Tells a key from a JWT, and lets secret scanners find one that has leaked. */
export const KEY_PREFIX = 'cwk_';

@Entity()
@Resource({ description: 'A bearer token for an integration.', iri: { admin: '/api-keys/{id}' } })
export class ApiKey {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: admin.all })
  name!: string;

  @Field({ type: 'string', description: 'Sent once, when the key is made.' })
  @Expose({ groups: admin.named('secret:show') })
  key?: string;

  @Column('varchar')
  @Field({ description: 'The first characters of the key.' })
  @Expose({ groups: admin.read })
  hint!: string;

  @Column('varchar', { unique: true })
  digest!: string;

  @RefersTo(() => AdminRole, { nullable: true })
  @Expose({ groups: admin.all })
  role!: Relation<AdminRole> | null;

  @BelongsTo(() => AdminUser)
  @Field({ description: 'Who made it. The key never may do more than they may.' })
  @Expose({ groups: admin.read })
  owner!: Relation<AdminUser>;

  @Moment()
  @Expose({ groups: admin.all })
  expiresAt!: Date | null;

  @Moment()
  @Field({ description: 'To the minute.' })
  @Expose({ groups: admin.read })
  lastUsedAt!: Date | null;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;
}
