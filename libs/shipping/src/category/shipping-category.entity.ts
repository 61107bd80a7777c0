import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity } from 'typeorm';
import { Code, CreatedAt, groupsOf, Id, NotBlank, Resource, UpdatedAt } from '#lib/api';

const { admin } = groupsOf('shipping_category');

@Entity()
@Resource({ iri: { admin: '/shipping-categories/{code}' } })
export class ShippingCategory {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Code()
  @Expose({ groups: admin.fixed })
  code!: string;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: admin.all })
  name!: string;

  @Column('text', { nullable: true })
  @Expose({ groups: admin.all })
  description!: string | null;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: admin.read })
  updatedAt!: Date;
}
