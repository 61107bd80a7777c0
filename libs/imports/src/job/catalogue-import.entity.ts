import { Expose } from 'class-transformer';
import { Column, Entity } from 'typeorm';
import { CreatedAt, Field, groupsOf, Id, INTEGER, listOf, Moment, objectOf, orNull, Resource, STRING } from '#lib/api';
import type { ImportSummary } from '../store/summary.js';
import type { Fault } from '../table/faults.js';

const { admin } = groupsOf('import');

const STATES = ['queued', 'running', 'previewed', 'completed', 'failed', 'expired'] as const;

const TALLY = objectOf({ created: INTEGER, updated: INTEGER, unchanged: INTEGER });
const SUMMARY = objectOf({
  dryRun: { type: 'boolean' },
  channel: STRING,
  currency: STRING,
  products: TALLY,
  variants: TALLY,
  images: INTEGER,
  priceSum: { ...INTEGER, description: 'In minor units.' },
  ignoredColumns: listOf(STRING),
  warnings: listOf(STRING),
});
const FAULT = objectOf({ row: orNull(INTEGER), column: orNull(STRING), cause: STRING });

@Entity()
@Resource({
  shortName: 'Import',
  description: 'A catalogue file that was uploaded, and what became of it.',
  iri: { admin: '/imports/{id}' },
})
export class CatalogueImport {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.read })
  fileName!: string | null;

  @Column('varchar', { default: 'queued' })
  @Field({ schema: { enum: STATES } })
  @Expose({ groups: admin.read })
  state!: (typeof STATES)[number];

  @Column('boolean', { default: false })
  @Field({ description: 'True for a preview, until it is confirmed.' })
  @Expose({ groups: admin.read })
  dryRun!: boolean;

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.read })
  channelCode!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.read })
  taxCategoryCode!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.read })
  encoding!: string | null;

  @Column('integer', { default: 0 })
  @Expose({ groups: admin.read })
  variantsDone!: number;

  @Column('integer', { nullable: true })
  @Field({ description: 'Null until the file has been read.' })
  @Expose({ groups: admin.read })
  variantsTotal!: number | null;

  @Column('jsonb', { nullable: true })
  @Field({ type: 'any', schema: { ...SUMMARY, type: ['object', 'null'] } })
  @Expose({ groups: admin.read })
  summary!: ImportSummary | null;

  @Column('jsonb', { default: [] })
  @Field({ type: 'any', description: 'Why it failed.', schema: { type: 'array', items: FAULT } })
  @Expose({ groups: admin.read })
  errors!: readonly Fault[];

  /** How often a process has begun it since it was queued. Only the latest may go on. */
  @Column('integer', { default: 0 })
  attempts!: number;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @Moment()
  @Expose({ groups: admin.read })
  finishedAt!: Date | null;
}
