import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity()
export class ThrottleCounter {
  /** A digest of the action and its key, so that no address or mistyped password is stored. */
  @PrimaryColumn('text')
  id!: string;

  @Column('integer')
  hits!: number;

  @Column('timestamptz')
  resetsAt!: Date;
}
