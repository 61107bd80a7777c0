import type { Writable } from 'node:stream';
import type { Finder } from '#lib/api';
import type { Queryable } from '#lib/platform';
import { Product } from '#lib/products';
import { type Column, columnsWith } from '../shopify/columns.js';
import { channelNamed } from '../store/destination.js';
import { everyRow } from './every-row.js';
import { PRODUCT_PATHS, ProductRows } from './product-rows.js';
import { type Cells, writeCsv } from './write-csv.js';

const SHOPIFY_OPTIONS = 3;

const MOST_OPTIONS = `
  select greatest(max(count), ${SHOPIFY_OPTIONS})::integer as count
  from (select count(*) from product_options group by product_id) counts`;

const TAXON_PATHS = `
  with recursive named as (
    select taxon.id, parent_id, coalesce(name, code)::text as name
    from taxon left join taxon_translation on translatable_id = taxon.id and locale = $1
  ), paths as (
    select id, array[name] as names from named
    where (parent_id is null or parent_id = $2::bigint) and id is distinct from $2::bigint
    union all
    select named.id, names || name from named join paths on parent_id = paths.id
    where named.id is distinct from $2::bigint
  ) select id, names from paths`;

/** Writes a channel's products as Shopify's CSV, and gives a line about each kind of thing that it had to leave out. */
export async function exportProducts(
  db: Queryable,
  finder: Finder,
  output: Writable,
  code?: string,
): Promise<string[]> {
  const channel = await channelNamed(db, code);
  const [{ count }] = await db.query<{ count: number }>(MOST_OPTIONS);
  const paths = await db.query<{ id: number; names: string[] }>(TAXON_PATHS, [channel.locale, channel.menuTaxon?.id]);
  const layout = new ProductRows(channel, new Map(paths.map(({ id, names }) => [id, names])));
  const products = everyRow(db, finder, Product, {
    select: PRODUCT_PATHS,
    where: (product, sql) => sql.some(product, 'channels.id', (id) => `${id} = ${sql.bind(channel.id, 'bigint')}`),
  });
  async function* rows(): AsyncGenerator<Cells<Column>> {
    for await (const product of products) yield* layout.of(product);
  }
  const headings = Object.entries(columnsWith(Array.from({ length: count }, (_, index) => index + 1)));
  await writeCsv(
    output,
    headings.map(([column, [heading]]) => [column as Column, heading] as const),
    rows(),
  );
  return Array.from(layout.omitted, ([what, number]) => `Left out, ${what}: ${number}.`);
}
