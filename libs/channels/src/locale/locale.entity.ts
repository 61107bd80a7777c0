import { Expose } from 'class-transformer';
import { Column, Entity } from 'typeorm';
import { CreatedAt, Field, groupsOf, Id, NotBlank, Resource, UpdatedAt } from '#lib/api';
import { displayNames } from './display-names.js';
import { IsLocaleCode } from './locale-code.js';

const { shop, admin } = groupsOf('locale');

const localeName = displayNames({ type: 'language', languageDisplay: 'standard' });

@Entity()
@Resource({
  iri: '/locales/{code}',
  visibility: {
    shop: {
      // A channel that names no locales offers all.
      list: (locale, sql) => `coalesce((
        select bool_or(locale_id = ${locale}.id) from channel_locales where channel_id = ${sql.channelId}), true)`,
    },
  },
})
export class Locale {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Column('varchar', { length: 12, unique: true })
  @NotBlank()
  @IsLocaleCode()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  code!: string;

  @Field<Locale>({ type: 'string', needs: ['code'], get: ({ code }, { locale }) => localeName(code, locale) })
  @Expose({ groups: [...admin.read, ...shop.read] })
  readonly name?: string;

  @CreatedAt()
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;
}
