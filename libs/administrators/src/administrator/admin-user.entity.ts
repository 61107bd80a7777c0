import { Expose } from 'class-transformer';
import { Column, Entity, OneToOne, type Relation } from 'typeorm';
import {
  CreatedAt,
  Field,
  groupsOf,
  Id,
  IsEmailAddress,
  Moment,
  NotBlank,
  RefersTo,
  Resource,
  UpdatedAt,
} from '#lib/api';
import { IsLocaleCode } from '#lib/channels';
import { AvatarImage } from '../avatar/avatar-image.entity.js';
import { AdminRole } from '../role/admin-role.entity.js';

const { admin } = groupsOf('admin_user');

@Entity()
@Resource({ shortName: 'Administrator', iri: { admin: '/administrators/{id}' } })
export class AdminUser {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Column('varchar', { nullable: true })
  @NotBlank()
  @IsEmailAddress()
  @Expose({ groups: admin.all })
  email!: string | null;

  @Column('varchar', { nullable: true })
  @NotBlank()
  @Expose({ groups: admin.all })
  username!: string | null;

  /** Never stored: its hash goes into `password`. */
  @Field({ type: 'string', nullable: true })
  @NotBlank({ groups: admin.create })
  @Expose({ groups: admin.write })
  plainPassword?: string | null;

  @Column('boolean', { default: false })
  @Expose({ groups: admin.all })
  enabled!: boolean;

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.all })
  firstName!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.all })
  lastName!: string | null;

  @Column('varchar', { length: 12 })
  @NotBlank()
  @IsLocaleCode()
  @Expose({ groups: admin.all })
  localeCode!: string;

  @RefersTo(() => AdminRole, { nullable: true })
  @Field({ description: 'Null is full access.' })
  @Expose({ groups: [...admin.write, ...admin.named('role:show')] })
  role!: Relation<AdminRole> | null;

  @OneToOne(() => AvatarImage, 'owner')
  @Expose({ groups: admin.read })
  avatar!: Relation<AvatarImage> | null;

  @Moment()
  @Expose({ groups: admin.read })
  verifiedAt!: Date | null;

  @Moment()
  @Expose({ groups: admin.read })
  lastLogin!: Date | null;

  /** `username` in lower case. */
  @Column('varchar', { nullable: true, unique: true })
  @Field({ reportAs: 'username' })
  usernameCanonical!: string | null;

  @Column('varchar', { nullable: true })
  password!: string | null;

  @Column('varchar', { nullable: true, unique: true })
  passwordResetToken!: string | null;

  @Moment()
  passwordRequestedAt!: Date | null;

  @Column('varchar', { nullable: true, unique: true })
  emailVerificationToken!: string | null;

  @Column('jsonb', { default: ['ROLE_ADMINISTRATION_ACCESS', 'ROLE_API_ACCESS'] })
  roles!: string[];

  /** `email` in lower case. */
  @Column('varchar', { nullable: true, unique: true })
  @Field({ reportAs: 'email' })
  emailCanonical!: string | null;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: admin.read })
  updatedAt!: Date;

  /** Raising it ends every token issued so far. */
  @Column('integer', { default: 0 })
  tokenVersion!: number;
}
