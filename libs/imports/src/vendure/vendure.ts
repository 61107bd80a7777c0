import { assemble, type ProductFields, type VariantFields } from '../catalogue/assemble.js';
import { type Catalogue, MAX_NAME_LENGTH } from '../catalogue/catalogue.js';
import { safeDescription } from '../catalogue/description.js';
import type { Dialect } from '../catalogue/dialect.js';
import { slugOf } from '../catalogue/slugs.js';
import { listIn, Values } from '../catalogue/values.js';
import { quoted } from '../table/faults.js';
import type { Row } from '../table/row.js';
import { hasHeading, type Headings, type Sheet, Table } from '../table/table.js';

const COLUMNS = [
  'name',
  'slug',
  'description',
  'assets',
  'facets',
  'optionGroups',
  'optionValues',
  'sku',
  'price',
  'stockOnHand',
  'trackInventory',
  'variantAssets',
] as const;

type Column = (typeof COLUMNS)[number];

/** A file in several languages has headings such as `name:en`. The first language is read. */
function headingsOf(header: readonly string[]): Headings<Column> {
  const language = header.map((cell) => /^name\s*:(.+)$/i.exec(cell)?.[1]).find(Boolean);
  const entries = COLUMNS.map((column) => [column, language ? [column, `${column}:${language}`] : [column]]);
  return Object.fromEntries(entries) as Record<Column, string[]>;
}

export const vendure: Dialect = {
  name: 'Vendure',
  signature: 'name, slug, optionGroups and price',
  recognises: (header) => {
    const { name, slug, optionGroups, stockOnHand } = headingsOf(header);
    return hasHeading(header, name) && hasHeading(header, [...slug, ...optionGroups, ...stockOnHand]);
  },
  read,
};

async function read(sheet: Sheet): Promise<Catalogue> {
  const table = new Table(sheet, headingsOf(sheet.header.cells), ['name', 'price']);
  const values = await Values.of(table, ['price']);
  const entries: { product: ProductFields; variants: VariantFields[] }[] = [];
  // The variants of a product that was refused are passed over, lest they be taken for those of the one before.
  let isBelowRefused = false;

  await table.forEach((row) => {
    if (row.text('name') || row.text('slug') || (entries.length === 0 && !isBelowRefused)) {
      isBelowRefused = true;
      entries.push({ product: productOf(row, values), variants: [] });
      isBelowRefused = false;
    }
    if (isBelowRefused) return;
    const { product, variants } = entries.at(-1)!;
    variants.push(variantOf(row, product, values));
  });
  return values.catalogueOf(entries.map(({ product, variants }) => assemble(product, variants, values.warnings)));
}

function productOf(row: Row<Column>, values: Values<Column>): ProductFields {
  const name = row.needed('name', MAX_NAME_LENGTH);
  const facets = new Map<string, string[]>();
  for (const pair of listIn(row.text('facets'), '|')) {
    const [, facet, value] = /^([^:]+):(.+)$/s.exec(pair)?.map((part) => part.trim()) ?? [];
    if (!facet) throw row.fault('facets', `${quoted(pair)} is not like facet:value.`);
    const key = /^category$/i.test(facet) ? 'category' : facet;
    facets.set(key, [...(facets.get(key) ?? []), value]);
  }
  const attributes = [...facets].filter(([facet]) => facet !== 'category');
  return {
    row: row.number,
    handle: row.text('slug', MAX_NAME_LENGTH) ?? slugOf(name),
    name,
    description: safeDescription(row.text('description')),
    categories: facets.get('category')?.map((category) => [category]),
    attributes: Object.fromEntries(attributes.map(([facet, all]) => [facet, all.join(', ')])),
    options: listIn(row.text('optionGroups'), '|'),
    images: values.imageUrls(row, listIn(row.text('assets'), '|')),
  };
}

function variantOf(row: Row<Column>, { options, row: first }: ProductFields, values: Values<Column>): VariantFields {
  const [price, optionValues] = [values.amount(row, 'price'), listIn(row.text('optionValues'), '|')];
  if (price == null) throw row.fault('price', 'the variant has no price.');
  if (optionValues.length !== options.length) {
    throw row.fault('optionValues', `give one value for each of the ${options.length} option groups of row ${first}.`);
  }
  row.refuseEmpty('sku');
  const onHand = values.stock(row, 'stockOnHand');
  // An empty cell inherits the shop's setting, which is to track unless it was changed.
  const inherits = /^(inherit)?$/i.test(row.text('trackInventory') ?? '');
  return {
    row: row.number,
    optionValues,
    sku: row.identifier('sku'),
    price,
    tracked: inherits ? onHand !== undefined || undefined : row.flag('trackInventory')!,
    onHand,
    image: values.imageUrls(row, listIn(row.text('variantAssets'), '|')).at(0),
  };
}
