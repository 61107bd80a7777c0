import { Expose } from 'class-transformer';
import { Column, Entity, Index, JoinColumn, OneToOne, type Relation } from 'typeorm';
import { CreatedAt, Field, groupsOf, Id, Moment, NotBlank, Resource, UpdatedAt } from '#lib/api';
import { Customer } from '../customer/customer.entity.js';

const inCustomer = groupsOf('customer');

@Entity()
@Index(['usernameCanonical'])
@Resource({
  iri: '/shop-users/{id}',
  visibility: { shop: { item: (user, sql) => `${user}.customer_id = ${sql.callerId}` } },
})
export class ShopUser {
  @Id()
  id!: number;

  @OneToOne(() => Customer, 'user', { nullable: false, onDelete: 'CASCADE' })
  @JoinColumn()
  customer!: Relation<Customer>;

  /** Never stored: its hash goes into `password`. */
  @Field({ type: 'string', nullable: true })
  @NotBlank({ groups: inCustomer.admin.create })
  @Expose({ groups: inCustomer.admin.write })
  plainPassword?: string | null;

  @Column('boolean', { default: false })
  @Expose({ groups: inCustomer.admin.all })
  enabled!: boolean;

  @Field<ShopUser>({
    type: 'boolean',
    needs: ['verifiedAt'],
    get: ({ verifiedAt }) => verifiedAt != null,
    set: (user, verified: boolean) => {
      user.verifiedAt = verified ? (user.verifiedAt ?? new Date()) : null;
    },
  })
  @Expose({ groups: [...inCustomer.admin.all, ...inCustomer.shop.show] })
  readonly verified?: boolean;

  @Column('varchar', { nullable: true })
  username!: string | null;

  @Column('varchar', { nullable: true })
  usernameCanonical!: string | null;

  @Column('varchar', { nullable: true })
  password!: string | null;

  @Moment()
  lastLogin!: Date | null;

  @Column('varchar', { nullable: true, unique: true })
  passwordResetToken!: string | null;

  @Moment()
  passwordRequestedAt!: Date | null;

  @Column('varchar', { nullable: true, unique: true })
  emailVerificationToken!: string | null;

  @Column('jsonb', { default: ['ROLE_USER'] })
  roles!: string[];

  @CreatedAt()
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;

  @Moment()
  verifiedAt!: Date | null;

  /** When it last gave up a verified e-mail address. What guests ordered before then is its own. */
  @Moment()
  verifiedUntil!: Date | null;

  /** What the shop knew of the customer before this account, kept aside until the address is verified. */
  @Column('jsonb', { nullable: true })
  guestData!: Record<string, unknown> | null;

  /** Raising it ends every token issued so far. */
  @Column('integer', { default: 0 })
  tokenVersion!: number;
}
