import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

@Entity()
export class IdempotencyKey {
  /** A keyed digest. The key itself is not stored, and without it nobody can read `sealed`. */
  @PrimaryColumn('text')
  id!: string;

  /** Who asked for what, and the answer, encrypted. Null only inside the transaction that claims the key. */
  @Column('text', { nullable: true })
  sealed!: string | null;

  /** Set while a request has committed a part of its work and has no answer yet. Later than this, it has died. */
  @Column('timestamptz', { nullable: true })
  busyUntil!: Date | null;

  @Index()
  @Column('timestamptz')
  expiresAt!: Date;
}
