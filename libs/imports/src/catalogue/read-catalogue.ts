import { UserError } from '#lib/platform';
import { shopify } from '../shopify/shopify.js';
import { openCsv } from '../table/csv.js';
import { faultAt, quoted } from '../table/faults.js';
import type { Catalogue, CatalogueProduct } from './catalogue.js';
import { nameKey, productCode } from './codes.js';
import type { Dialect } from './dialect.js';

const DIALECTS: readonly Dialect[] = [shopify];

const dialectOf = (header: readonly string[]): Dialect | undefined => DIALECTS.find((each) => each.recognises(header));

/** Reads and checks a whole file. It needs no database. */
export async function readCatalogue(bytes: Buffer, encoding?: string): Promise<Catalogue> {
  const sheet = openCsv(bytes, (cells) => dialectOf(cells) !== undefined, encoding);
  if (!sheet) {
    const expected = DIALECTS.map(({ name, signature }) => `That of a ${name} file has ${signature}.`);
    throw new UserError(`no header of a product file was found in the first rows. ${expected.join(' ')}`);
  }
  const catalogue = await dialectOf(sheet.header.cells)!.read(sheet);
  const { products } = catalogue;
  if (products.length === 0) throw faultAt(sheet.header.number, 'there are no products below this header.');
  refuseRepeats(
    products,
    ({ handle }) => productCode(handle),
    ({ handle }, row) =>
      `the handle ${quoted(handle)} is too like that of row ${row}. Spell both the same, or change one.`,
  );
  products.forEach(checkVariants);

  const { name, sample } = sheet.encoding;
  if (sample === undefined) return catalogue;
  const guess = `The file is not UTF-8 and was read as ${name}. If ${quoted(sample)} is wrong, use --encoding.`;
  return { ...catalogue, warnings: [guess, ...catalogue.warnings] };
}

function checkVariants({ row, handle, options, variants }: CatalogueProduct): void {
  if (variants.length === 0) throw faultAt(row, `no row of ${quoted(handle)} has a price.`);
  if (new Set(options.map(nameKey)).size < options.length) throw faultAt(row, 'two options have the same name.');
  refuseRepeats(
    variants,
    ({ optionValues }) => optionValues.map(nameKey).join('\n'),
    ({ name }, first) => `${quoted(handle)} already has the variant ${quoted(name)}, in row ${first}.`,
  );
}

function refuseRepeats<Item extends { row: number }>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
  cause: (item: Item, firstRow: number) => string,
): void {
  const rows = new Map<string, number>();
  for (const item of items) {
    const key = keyOf(item);
    if (rows.has(key)) throw faultAt(item.row, cause(item, rows.get(key)!));
    rows.set(key, item.row);
  }
}
