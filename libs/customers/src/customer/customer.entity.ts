import { Expose } from 'class-transformer';
import { IsIn, MaxLength, MinLength } from 'class-validator';
import { Column, Entity, Index, OneToOne, type Relation } from 'typeorm';
import {
  CreatedAt,
  Field,
  groupsOf,
  HasMany,
  Id,
  IsEmailAddress,
  MAX_EMAIL_LENGTH,
  Moment,
  NotBlank,
  RefersTo,
  Resource,
  UpdatedAt,
} from '#lib/api';
import { ShopUser } from '../account/shop-user.entity.js';
import { Address } from '../address/address.entity.js';
import { CustomerGroup } from '../group/customer-group.entity.js';

const { shop, admin } = groupsOf('customer');
const inCart = groupsOf('cart');
const inProductReview = groupsOf('product_review');

@Entity()
@Index(['createdAt'])
@Resource({
  iri: '/customers/{id}',
  visibility: { shop: { item: (customer, sql) => `${customer}.id = ${sql.callerId}` } },
})
export class Customer {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Column('varchar')
  @NotBlank()
  @MaxLength(MAX_EMAIL_LENGTH)
  @IsEmailAddress()
  @Expose({ groups: [...admin.all, ...shop.show, ...shop.update, ...inCart.shop.show] })
  email!: string;

  @Column('varchar', { nullable: true })
  @MinLength(2)
  @NotBlank({ groups: shop.update })
  @Expose({ groups: [...admin.all, ...shop.show, ...shop.update, ...inProductReview.shop.read] })
  firstName!: string | null;

  @Column('varchar', { nullable: true })
  @MinLength(2)
  @NotBlank({ groups: shop.update })
  @Expose({ groups: [...admin.all, ...shop.show, ...shop.update] })
  lastName!: string | null;

  @Field<Customer>({
    type: 'string',
    needs: ['firstName', 'lastName'],
    get: ({ firstName, lastName }) => `${firstName ?? ''} ${lastName ?? ''}`.trim(),
  })
  @Expose({ groups: [...admin.read, ...shop.show] })
  readonly fullName?: string;

  @RefersTo(() => Address, { onDelete: 'SET NULL' })
  @Expose({ groups: [...admin.read, ...shop.show, ...shop.update] })
  defaultAddress!: Relation<Address> | null;

  /** The account. A guest has none. */
  @OneToOne(() => ShopUser, 'customer', { cascade: ['insert', 'update'] })
  @Expose({ groups: [...admin.all, ...shop.show] })
  user!: Relation<ShopUser> | null;

  @RefersTo(() => CustomerGroup, { nullable: true })
  @Expose({ groups: admin.all })
  group!: Relation<CustomerGroup> | null;

  @Column('varchar', { length: 1, default: 'u' })
  @NotBlank()
  @IsIn(['u', 'm', 'f'])
  @Expose({ groups: [...admin.all, ...shop.show, ...shop.update] })
  gender!: 'u' | 'm' | 'f';

  @Moment()
  @Expose({ groups: [...admin.all, ...shop.show, ...shop.update] })
  birthday!: Date | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: [...admin.all, ...shop.show, ...shop.update] })
  phoneNumber!: string | null;

  @Column('boolean', { default: false })
  @Expose({ groups: [...admin.all, ...shop.show, ...shop.update] })
  subscribedToNewsletter!: boolean;

  /** `email` in lower case. */
  @Column('varchar', { unique: true })
  @Field({ reportAs: 'email' })
  emailCanonical!: string;

  @HasMany(() => Address, 'customer', { order: { id: 'ASC' } })
  addresses!: Relation<Address>[];

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;
}
