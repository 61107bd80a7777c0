import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Expose } from 'class-transformer';
import { Column, Entity, ManyToOne, PrimaryGeneratedColumn, type Relation } from 'typeorm';
import { ApiConfig, Field, NotBlank, Resource } from '#lib/api';

const groups = ['note'];
const MINE = 'object.owner == user.email';

/** A shop's own resource, with a field of each type and a rule of each kind. */
@Entity()
@Resource<Note>({
  crud: { shop: ['list', 'get'], admin: true },
  identifier: 'slug',
  visibility: { shop: { item: (row) => `not ${row}.draft` } },
  defaults: { groups, writeGroups: [...groups, 'note:own'], conditionalGroups: { 'note:own': MINE } },
  normalizers: [
    {
      adds: { shout: { type: 'string' } },
      needs: ['slug'],
      normalize: (document, note) => void (document.shout = note.slug.toUpperCase()),
    },
  ],
})
export class Note {
  @PrimaryGeneratedColumn()
  @Expose({ groups })
  id!: number;

  @Column()
  @NotBlank()
  @Expose({ groups })
  slug!: string;

  @Column('text', { nullable: true })
  @Expose({ groups, name: 'text' })
  storedText!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups })
  type!: string | null;

  @Column('integer', { default: 0 })
  @Expose({ groups })
  balance!: number;

  @Column('double precision', { nullable: true })
  @Expose({ groups })
  weight!: number | null;

  @Column({ default: false })
  @Expose({ groups })
  draft!: boolean;

  @Column('timestamptz', { nullable: true })
  @Expose({ groups })
  dueAt!: Date | null;

  @Column('jsonb', { default: [] })
  @Field({ schema: { type: 'array', items: { type: 'string' } } })
  @Expose({ groups })
  tags!: string[];

  @Column('jsonb', { default: [] })
  @Expose({ groups })
  settings!: object;

  @ManyToOne(() => Note)
  @Field({ embed: false })
  @Expose({ groups })
  parent!: Relation<Note> | null;

  @Column('varchar', { nullable: true })
  owner!: string | null;

  @Column('varchar', { nullable: true })
  @Field({ security: MINE })
  @Expose({ groups })
  secret!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: ['note:own'] })
  reminder!: string | null;
}

@Module({ imports: [TypeOrmModule.forFeature([Note])] })
export class NotesModule {
  constructor(config: ApiConfig) {
    config.define('format', 'lines', {
      mediaType: 'text/x-lines',
      encode: (data) =>
        [data]
          .flat()
          .map((row) => `${JSON.stringify(row)}\n`)
          .join(''),
      decode: (body) => JSON.parse(body.toString()),
    });
  }
}
