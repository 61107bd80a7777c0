import { Expose } from 'class-transformer';
import { Column, Entity, Index, type Relation } from 'typeorm';
import {
  Code,
  CreatedAt,
  Field,
  groupsOf,
  HasMany,
  Id,
  Rank,
  RefersTo,
  Resource,
  Translated,
  Translations,
  UpdatedAt,
} from '#lib/api';
import { TaxonImage } from '../image/taxon-image.entity.js';
import { TaxonTranslation } from './taxon-translation.entity.js';

const { shop, admin } = groupsOf('taxon');

@Entity()
@Index(['parent', 'position'])
@Resource({
  iri: '/taxons/{code}',
  visibility: {
    shop: {
      item: (taxon) => `${taxon}.enabled`,
      list: (taxon, sql) => `${taxon}.parent_id = coalesce(
        (select menu_taxon_id from channel where id = ${sql.requiredChannelId}),
        (select id from taxon where code = 'category'))`,
    },
  },
})
export class Taxon {
  @Id()
  @Expose({ groups: [...admin.read, ...shop.read] })
  id!: number;

  @Code()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  code!: string;

  @Translated()
  @Expose({ groups: shop.read })
  readonly name?: string | null;

  @Translated()
  @Expose({ groups: shop.read })
  readonly slug?: string | null;

  @Translated()
  @Expose({ groups: shop.read })
  readonly description?: string | null;

  @Translations(() => TaxonTranslation)
  @Expose({ groups: admin.all })
  translations!: Relation<TaxonTranslation>[];

  readonly translation?: Relation<TaxonTranslation> | null;

  @RefersTo(() => Taxon, { inverse: 'children', nullable: true, onDelete: 'CASCADE', index: false })
  @Field({ embed: false })
  @Expose({ groups: admin.all })
  parent!: Relation<Taxon> | null;

  @HasMany(() => Taxon, 'parent', {
    order: { position: 'ASC', id: 'ASC' },
    only: { shop: (child) => `${child}.enabled` },
    embed: false,
  })
  @Expose({ groups: [...admin.read, ...shop.read] })
  children!: Relation<Taxon>[];

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  enabled!: boolean;

  @Rank({ within: 'parent' })
  @Expose({ groups: [...admin.read, ...admin.update] })
  position!: number;

  @HasMany(() => TaxonImage, 'owner', { order: { id: 'ASC' } })
  @Expose({ groups: [...admin.read, ...shop.read] })
  images!: Relation<TaxonImage>[];

  @CreatedAt()
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;
}
