import { Column, Entity, type Relation } from 'typeorm';
import { BelongsTo, Id } from '#lib/api';
import { CatalogueImport } from './catalogue-import.entity.js';

/** A piece of an uploaded file. It is in the database, since any process on any machine may run the import. */
@Entity()
export class ImportChunk {
  @Id()
  id!: number;

  @BelongsTo(() => CatalogueImport)
  owner!: Relation<CatalogueImport>;

  @Column('bytea')
  content!: Buffer;
}
