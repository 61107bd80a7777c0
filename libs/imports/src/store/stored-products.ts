import { backgroundContext, type Finder, Snapshot } from '#lib/api';
import type { Transaction } from '#lib/platform';
import { Product } from '#lib/products';
import type { CatalogueProduct } from '../catalogue/catalogue.js';
import { productCode } from '../catalogue/codes.js';
import { faultAt, quoted } from '../table/faults.js';

const SELECT = [
  ...['*', 'mainTaxon.id', 'channels.id', 'options.id', 'translations.*'],
  ...['productTaxons.id', 'productTaxons.taxon.id', 'attributes.*', 'attributes.attribute.id'],
  ...['images.*', 'images.productVariants.id'],
  ...['variants.*', 'variants.taxCategory.id', 'variants.translations.*'],
  ...['variants.optionValues.id', 'variants.optionValues.option.id'],
  ...['variants.channelPricings.*', 'variants.channelPricings.appliedPromotions.id'],
];

// Products, variants and then prices, each by id, is the order in which other writers lock them.
const LOCKS = [
  'select from product_variant where product_id = any($1::bigint[]) order by id for no key update',
  `select from channel_pricing where product_variant_id in (
     select id from product_variant where product_id = any($1::bigint[])) order by id for no key update`,
];

/** Those of the products that are stored, by code. They are read once locked, so that no order's stock is lost. */
export async function lockStoredProducts(
  tx: Transaction,
  finder: Finder,
  products: readonly CatalogueProduct[],
): Promise<Map<string, Product>> {
  const rows = await tx.query<{ id: number }>(
    'select id from product where code = any($1::text[]) order by id for no key update',
    [products.map(({ handle }) => productCode(handle))],
  );
  const ids = rows.map(({ id }) => id);
  if (ids.length === 0) return new Map();
  for (const lock of LOCKS) await tx.query(lock, [ids]);
  const stored = await finder.all(tx, backgroundContext(new Snapshot(0)), Product, {
    select: SELECT,
    where: (product, sql) => `${product}.id = any(${sql.bind(ids, 'bigint[]')})`,
  });
  return new Map(stored.map((product) => [product.code, product]));
}

/** For products that are about to get their slugs in this locale. */
export async function refuseTakenSlugs(
  tx: Transaction,
  products: readonly CatalogueProduct[],
  locale: string,
): Promise<void> {
  const [taken] = await tx.query<{ slug: string; code: string } | undefined>(
    `select slug, (select code from product where id = translatable_id)
     from product_translation where locale = $1 and slug = any($2::text[]) limit 1`,
    [locale, products.map(({ handle, slug = handle }) => slug)],
  );
  if (!taken) return;
  const { row } = products.find(({ handle, slug = handle }) => slug === taken.slug)!;
  throw faultAt(row, `${quoted(taken.slug)} is the slug of the product ${taken.code}. Change one of the two.`);
}
