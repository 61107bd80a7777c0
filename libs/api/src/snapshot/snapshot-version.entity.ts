import { Column, Entity } from 'typeorm';
import { Id } from '../declare/columns.js';

/** One row. Triggers on the tables behind the snapshot raise it when their transaction commits. */
@Entity()
export class SnapshotVersion {
  @Id()
  id!: number;

  @Column('bigint')
  version!: number;
}
