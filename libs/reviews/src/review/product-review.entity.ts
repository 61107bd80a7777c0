import { Expose } from 'class-transformer';
import { Max, Min, MinLength } from 'class-validator';
import { Column, Entity, Index, type Relation } from 'typeorm';
import { BelongsTo, CreatedAt, groupsOf, Id, NotBlank, RefersTo, Resource, UpdatedAt } from '#lib/api';
import { Customer } from '#lib/customers';
import { Product, productInChannel } from '#lib/products';

const { shop, admin } = groupsOf('product_review');

export type ReviewStatus = 'new' | 'accepted' | 'rejected';

@Entity()
@Index(['reviewSubject', 'status'])
@Index(['createdAt'])
@Resource({
  iri: '/product-reviews/{id}',
  visibility: {
    shop: {
      item: (review, sql) => `${review}.status = 'accepted' and ${sql.visibleThrough(review, 'reviewSubject')}`,
      list: productInChannel('review_subject_id'),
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
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: [...admin.read, ...admin.update, ...shop.read] })
  title!: string | null;

  @Column('integer')
  @NotBlank()
  @Min(1)
  @Max(5)
  @Expose({ groups: [...admin.read, ...admin.update, ...shop.read] })
  rating!: number;

  @Column('text', { nullable: true })
  @NotBlank()
  @Expose({ groups: [...admin.read, ...admin.update, ...shop.read] })
  comment!: string | null;

  @RefersTo(() => Customer, { onDelete: 'CASCADE' })
  @Expose({ groups: [...admin.read, ...shop.read] })
  author!: Relation<Customer>;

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
