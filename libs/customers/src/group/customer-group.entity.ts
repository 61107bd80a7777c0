import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity } from 'typeorm';
import { Code, groupsOf, Id, NotBlank, Resource } from '#lib/api';

const { admin } = groupsOf('customer_group');

@Entity()
@Resource({ iri: { admin: '/customer-groups/{code}' } })
export class CustomerGroup {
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
}
