import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Section } from '#lib/api';

/** One sign-in with a refresh token, and all the tokens that descend from it. They end when this row goes. */
@Entity()
export class Session {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('varchar')
  section!: Section;

  @Column('bigint')
  accountId!: number;

  /** The session holds only while its account has this `tokenVersion`. */
  @Column('integer')
  tokenVersion!: number;

  /** Of the one refresh token that is not spent yet. */
  @Column('varchar')
  refreshDigest!: string;

  @Column('timestamptz')
  expiresAt!: Date;
}
