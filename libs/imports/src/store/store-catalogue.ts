import { type ApiModels, type Finder, lockRanks } from '#lib/api';
import type { Transaction } from '#lib/platform';
import { ProductAttribute, ProductImage, ProductOption, ProductTaxon, ProductVariant, Taxon } from '#lib/products';
import type { Catalogue, CatalogueProduct } from '../catalogue/catalogue.js';
import { productCode } from '../catalogue/codes.js';
import { Warnings } from '../catalogue/warnings.js';
import type { Destination } from './destination.js';
import { Edits } from './edits.js';
import { ProductWriter } from './product-writer.js';
import { Statistics } from './statistics.js';
import { lockStoredProducts, refuseTakenSlugs } from './stored-products.js';
import { type Tally, totalOf } from './summary.js';
import { VariantCodes } from './variant-codes.js';
import { VariantWriter } from './variant-writer.js';
import { Vocabulary } from './vocabulary.js';

const VARIANTS_PER_BATCH = 1000;
const RANKED = [Taxon, ProductOption, ProductAttribute, ProductTaxon, ProductVariant, ProductImage];

const CLOSE_GAPS = `
  update product_taxon set position = place from (
    select id, row_number() over (partition by taxon_id order by position, id) - 1 as place
    from product_taxon where taxon_id = any($1::bigint[])) ranked
  where product_taxon.id = ranked.id and position <> place`;

export interface Outcome {
  readonly products: Tally;
  readonly variants: Tally;
  readonly warnings: readonly string[];
}

/** Writes in batches of a few statements each. `onProgress` is told how many variants are done. */
export async function storeCatalogue(
  tx: Transaction,
  { models, finder }: { models: ApiModels; finder: Finder },
  catalogue: Catalogue,
  destination: Destination,
  onProgress?: (variants: number) => unknown,
): Promise<Outcome> {
  // These locks also make imports take turns.
  for (const target of RANKED) await lockRanks(tx, models.of(target));
  const { channel } = destination;
  const [edits, warnings, statistics] = [new Edits(models, tx), new Warnings(), new Statistics(tx)];
  const vocabulary = await Vocabulary.load(tx, channel, edits);
  const codes = new VariantCodes(catalogue.products);
  const variants = new VariantWriter(edits, vocabulary, codes, destination, warnings);
  const products = new ProductWriter(edits, vocabulary, variants, channel);

  for (const batch of batchesOf(catalogue.products)) {
    const stored = await lockStoredProducts(tx, finder, batch);
    const needsSlug = ({ handle }: CatalogueProduct): boolean =>
      !stored.get(productCode(handle))?.translations.some(({ locale }) => locale === channel.locale);
    await refuseTakenSlugs(tx, batch.filter(needsSlug), channel.locale);
    for (const product of batch) products.write(product, stored.get(productCode(product.handle)));
    await codes.assign(tx);
    await edits.flush();
    await variants.logPrices(tx);
    await statistics.keepUpWith(variants.tally.created);
    await onProgress?.(totalOf(variants.tally));
  }
  await tx.query(CLOSE_GAPS, [[...products.leftTaxons]]);
  await statistics.settle(variants.tally.created);
  return { products: products.tally, variants: variants.tally, warnings: warnings.lines };
}

function* batchesOf(products: readonly CatalogueProduct[]): Generator<CatalogueProduct[]> {
  let [batch, size]: [CatalogueProduct[], number] = [[], 0];
  for (const product of products) {
    batch.push(product);
    size += product.variants.length;
    if (size < VARIANTS_PER_BATCH) continue;
    yield batch;
    [batch, size] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
