import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity, type Relation } from 'typeorm';
import { Code, CreatedAt, groupsOf, HasMany, Id, NotBlank, Resource, UpdatedAt } from '#lib/api';
import { TaxRate } from '../rate/tax-rate.entity.js';

const { admin } = groupsOf('tax_category');

@Entity()
@Resource({ iri: { admin: '/tax-categories/{code}' } })
export class TaxCategory {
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

  @HasMany(() => TaxRate, 'category', { order: { id: 'ASC' } })
  rates!: Relation<TaxRate>[];

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: admin.read })
  updatedAt!: Date;
}
