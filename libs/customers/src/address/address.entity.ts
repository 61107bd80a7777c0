import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity, type Relation } from 'typeorm';
import { CreatedAt, groupsOf, Id, NotBlank, RefersTo, Resource, UpdatedAt } from '#lib/api';
import { IsCountryCode } from '#lib/channels';
import { Customer } from '../customer/customer.entity.js';

const { shop, admin } = groupsOf('address');
const inCart = groupsOf('cart');
const inOrder = groupsOf('order');

const outsideAdminOrders = [
  ...admin.read,
  ...admin.update,
  ...shop.all,
  ...inCart.shop.show,
  ...inCart.shop.update,
  ...inOrder.shop.named('account:show'),
];
const everywhere = [...outsideAdminOrders, ...inOrder.admin.read];

@Entity()
@Resource({
  iri: '/addresses/{id}',
  visibility: { shop: { item: (address, sql) => `${address}.customer_id = ${sql.callerId}` } },
})
export class Address {
  @Id()
  @Expose({ groups: [...admin.read, ...shop.read] })
  id!: number;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: everywhere })
  firstName!: string;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: everywhere })
  lastName!: string;

  @Column('varchar', { nullable: true })
  @Expose({ groups: everywhere })
  phoneNumber!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: everywhere })
  company!: string | null;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: everywhere })
  city!: string;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: everywhere })
  street!: string;

  @Column('varchar')
  @NotBlank()
  @MinLength(1)
  @Expose({ groups: everywhere })
  postcode!: string;

  @Column('varchar')
  @NotBlank()
  @IsCountryCode()
  @Expose({ groups: everywhere })
  countryCode!: string;

  @Column('varchar', { nullable: true })
  @Expose({ groups: outsideAdminOrders })
  provinceCode!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: everywhere })
  provinceName!: string | null;

  /** Whose address book it is in. An order's own copy is in none. */
  @RefersTo(() => Customer, { inverse: 'addresses', nullable: true, onDelete: 'CASCADE' })
  customer!: Relation<Customer> | null;

  @CreatedAt()
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;
}
