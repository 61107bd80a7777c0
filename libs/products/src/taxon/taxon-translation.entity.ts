import { Expose } from 'class-transformer';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { Taxon } from './taxon.entity.js';

const { admin } = groupsOf('taxon_translation');
const inTaxon = groupsOf('taxon');

@Entity()
@Unique(['translatable', 'locale'])
@Unique(['locale', 'slug'])
@Resource({ iri: { admin: '/taxon/{translatable.code}/translations/{locale}' } })
export class TaxonTranslation {
  @Id()
  @Expose({ groups: [...admin.show, ...inTaxon.admin.read] })
  id!: number;

  @BelongsTo(() => Taxon, 'translations', { index: false })
  translatable!: Relation<Taxon>;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: [...admin.show, ...inTaxon.admin.all] })
  name!: string;

  @Column('text', { nullable: true })
  @Expose({ groups: [...admin.show, ...inTaxon.admin.all] })
  description!: string | null;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inTaxon.admin.write })
  locale!: string;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: [...admin.show, ...inTaxon.admin.all] })
  slug!: string;
}
