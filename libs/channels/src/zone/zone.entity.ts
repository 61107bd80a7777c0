import { Expose } from 'class-transformer';
import { ArrayMinSize, IsIn, MinLength } from 'class-validator';
import { Column, Entity, type Relation } from 'typeorm';
import { Code, groupsOf, Id, NotBlank, Owns, Resource } from '#lib/api';
import { ZoneMember } from './zone-member.entity.js';

const { admin } = groupsOf('zone');

export const zoneTypes = ['country', 'province', 'zone'] as const;

@Entity()
@Resource({ iri: { admin: '/zones/{code}' } })
export class Zone {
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

  @Column('varchar', { length: 8 })
  @IsIn(zoneTypes)
  @Expose({ groups: admin.fixed })
  type!: (typeof zoneTypes)[number];

  @Column('varchar', { default: 'all' })
  @NotBlank()
  @IsIn(['shipping', 'tax', 'all'])
  @Expose({ groups: admin.fixed })
  scope!: 'shipping' | 'tax' | 'all';

  @Owns(() => ZoneMember, 'belongsTo', { order: { id: 'ASC' }, matchBy: 'code' })
  @ArrayMinSize(1, { message: 'A zone needs at least one member.' })
  @Expose({ groups: admin.all })
  members!: Relation<ZoneMember>[];
}
