import { Expose } from 'class-transformer';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, IsCode, NotBlank, Resource } from '#lib/api';
import { Zone } from './zone.entity.js';

const inZone = groupsOf('zone');

@Entity()
@Unique(['belongsTo', 'code'])
@Resource()
export class ZoneMember {
  @Id()
  id!: number;

  @BelongsTo(() => Zone, 'members', { index: false })
  belongsTo!: Relation<Zone>;

  @Column('varchar')
  @NotBlank()
  @IsCode()
  @Expose({ groups: inZone.admin.all })
  code!: string;
}
