import { Expose } from 'class-transformer';
import { Max, Min, MinLength } from 'class-validator';
import { Column, Entity, type Relation } from 'typeorm';
import {
  BelongsTo,
  Code,
  CreatedAt,
  Decimal,
  groupsOf,
  Id,
  Moment,
  NotBlank,
  RefersTo,
  Resource,
  UpdatedAt,
} from '#lib/api';
import { IsAfterStartDate, Zone } from '#lib/channels';
import { TaxCategory } from '../category/tax-category.entity.js';

const { admin } = groupsOf('tax_rate');

@Entity()
@Resource({ iri: { admin: '/tax-rates/{code}' } })
export class TaxRate {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @BelongsTo(() => TaxCategory, 'rates')
  @NotBlank()
  @Expose({ groups: admin.all })
  category!: Relation<TaxCategory>;

  @Code()
  @Expose({ groups: admin.fixed })
  code!: string;

  @RefersTo(() => Zone)
  @NotBlank()
  @Expose({ groups: admin.all })
  zone!: Relation<Zone>;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: admin.all })
  name!: string;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: admin.all })
  calculator!: string;

  @Decimal()
  @NotBlank()
  @Min(0)
  @Max(99_999.99999)
  @Expose({ groups: admin.all })
  amount!: number;

  @Column('boolean', { default: false })
  @Expose({ groups: admin.all })
  includedInPrice!: boolean;

  @Moment()
  @Expose({ groups: admin.all })
  startDate!: Date | null;

  @Moment()
  @IsAfterStartDate()
  @Expose({ groups: admin.all })
  endDate!: Date | null;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: admin.read })
  updatedAt!: Date;
}
