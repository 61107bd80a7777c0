import { Expose } from 'class-transformer';
import { Column, Entity, type Relation } from 'typeorm';
import { BelongsTo, groupsOf, Id, Resource } from '#lib/api';
import { ImagePath } from '#lib/channels';
import { Taxon } from '../taxon/taxon.entity.js';

const { shop, admin } = groupsOf('taxon_image');
const inTaxon = groupsOf('taxon');

@Entity()
@Resource({
  iri: '/taxons/{owner.code}/images/{id}',
  visibility: { shop: { item: (image, sql) => sql.visibleThrough(image, 'owner') } },
})
export class TaxonImage {
  @Id()
  @Expose({ groups: [...admin.read, ...inTaxon.admin.read, ...shop.read, ...inTaxon.shop.read] })
  id!: number;

  @BelongsTo(() => Taxon, 'images')
  @Expose({ groups: admin.read })
  owner!: Relation<Taxon>;

  @ImagePath()
  @Expose({ groups: [...admin.read, ...inTaxon.admin.read, ...shop.read, ...inTaxon.shop.read] })
  path!: string;

  @Column('varchar', { nullable: true })
  @Expose({ groups: [...admin.all, ...inTaxon.admin.read, ...shop.read, ...inTaxon.shop.read] })
  type!: string | null;
}
