import { conflict, HooksFor, LAST_POSITION, type ResourceHooks, type Violation, violation, type Write } from '#lib/api';
import { ImageStore } from '#lib/channels';
import { lacksSlug, slugFor } from '../product/slug.js';
import { SUBTREE } from './taxon-tree.js';
import { Taxon } from './taxon.entity.js';

const SLUG_IN_LOCALE = `
  select slug from taxon_translation where translatable_id = $1 order by locale = $2 desc, id limit 1`;

const FIRST_MENU = `
  select channel.code as channel, taxon.code as taxon from channel join taxon on taxon.id = menu_taxon_id
  where taxon.id in (${SUBTREE}) order by channel.id limit 1`;

function hasMoved(taxon: Taxon, write: Write): boolean {
  const before = write.before(taxon);
  return before !== undefined && before.parent?.id !== taxon.parent?.id;
}

/** Writes of taxons take turns for their positions, so two moves cannot close a circle between them. */
@HooksFor(Taxon)
export class TaxonHooks implements ResourceHooks<Taxon> {
  constructor(private readonly images: ImageStore) {}

  async prepare(taxon: Taxon, write: Write): Promise<void> {
    if (hasMoved(taxon, write) && !('position' in write.context.body)) taxon.position = LAST_POSITION;
    for (const translation of taxon.translations.filter(lacksSlug)) {
      const above = await write.tx.query<{ slug: string }>(SLUG_IN_LOCALE, [taxon.parent?.id, translation.locale]);
      const own = slugFor(translation);
      translation.slug = own && [...above.map(({ slug }) => slug), own].join('/');
    }
  }

  async validate(taxon: Taxon, write: Write): Promise<Violation[]> {
    if (!taxon.parent || !hasMoved(taxon, write)) return [];
    const circles = await write.tx.query(`${SUBTREE} where id = $2`, [taxon.id, taxon.parent.id]);
    return circles.map(() => violation('parent', 'A taxon cannot be moved below itself.'));
  }

  async beforeDelete({ id }: Taxon, { tx }: Write): Promise<void> {
    const menu = (await tx.query<{ channel: string; taxon: string }>(FIRST_MENU, [id])).at(0);
    if (menu)
      throw conflict(`The taxon "${menu.taxon}" cannot be deleted: it is the menu of the channel "${menu.channel}".`);
    await this.images.release(tx, await tx.query(`select path from taxon_image where owner_id in (${SUBTREE})`, [id]));
  }
}
