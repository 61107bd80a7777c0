import { Expose } from 'class-transformer';
import { Column, Entity, JoinColumn, OneToOne, type Relation } from 'typeorm';
import { groupsOf, Id, Resource } from '#lib/api';
import { ImagePath } from '#lib/channels';
import { AdminUser } from '../administrator/admin-user.entity.js';

const { admin } = groupsOf('avatar_image');

@Entity()
@Resource({ iri: { admin: '/administrators/{owner.id}/avatar-image' } })
export class AvatarImage {
  @Id()
  @Expose({ groups: admin.show })
  id!: number;

  @ImagePath()
  @Expose({ groups: admin.show })
  path!: string;

  @OneToOne(() => AdminUser, 'avatar', { nullable: false, onDelete: 'CASCADE' })
  @JoinColumn()
  @Expose({ groups: admin.show })
  owner!: Relation<AdminUser>;

  @Column('varchar', { nullable: true })
  type!: string | null;
}
