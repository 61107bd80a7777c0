import { Expose } from 'class-transformer';
import { Max, Min, MinLength } from 'class-validator';
import { Column, Entity, Index, type Relation } from 'typeorm';
import {
  BelongsTo,
  type Context,
  CreatedAt,
  Field,
  groupsOf,
  Id,
  instantiate,
  NotBlank,
  RefersTo,
  Resource,
  UpdatedAt,
} from '#lib/api';
import { Customer } from '#lib/customers';
import { Product } from '#lib/products';

const { shop, admin } = groupsOf('product_review');

export type ReviewStatus = 'new' | 'accepted' | 'rejected';

/** Anyone can type an e-mail address, and must not learn from it what its owner is called. */
function shownAuthor({ author, byGuest }: ProductReview, { section }: Context): Customer {
  return byGuest && section === 'shop' ? instantiate(Customer, { id: author.id }) : author;
}

@Entity()
@Index(['reviewSubject', 'status'])
@Index(['createdAt'])
@Resource({
  iri: '/product-reviews/{id}',
  visibility: {
    shop: {
      item: (review, sql) => `${review}.status = 'accepted' and ${sql.visibleThrough(review, 'reviewSubject')}`,
    },
  },
})
export class ProductReview {
  @Id()
  @Expose({ groups: [...admin.read, ...shop.read] })
  id!: number;

  @BelongsTo(() => Product, 'reviews', { index: false })
  @Expose({ groups: [...admin.read, ...shop.read] })
  reviewSubject!: Relation<Product>;

  @Column('varchar', { nullable: true })
  @NotBlank({ groups: admin.update })
  @MinLength(2, { groups: admin.update })
  @Expose({ groups: [...admin.read, ...admin.update, ...shop.read] })
  title!: string | null;

  @Column('integer')
  @NotBlank()
  @Min(1)
  @Max(5)
  @Expose({ groups: [...admin.read, ...admin.update, ...shop.read] })
  rating!: number;

  @Column('text', { nullable: true })
  @NotBlank({ groups: admin.update })
  @Expose({ groups: [...admin.read, ...admin.update, ...shop.read] })
  comment!: string | null;

  @RefersTo(() => Customer, { onDelete: 'CASCADE' })
  @Field<ProductReview>({ needs: ['byGuest'], get: shownAuthor })
  @Expose({ groups: [...admin.read, ...shop.read] })
  author!: Relation<Customer>;

  /** Whoever wrote it only typed the author's e-mail address. */
  @Column('boolean', { default: false })
  byGuest!: boolean;

  @Column('varchar', { default: 'new' })
  @Expose({ groups: admin.read })
  status!: ReviewStatus;

  @CreatedAt()
  @Expose({ groups: [...admin.read, ...shop.read] })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: [...admin.read, ...shop.read] })
  updatedAt!: Date;
}
