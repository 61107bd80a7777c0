import { UserError } from '#lib/settings';
import type { Encoding } from '../files/encoding.js';
import { magento } from '../magento/magento.js';
import { shopify } from '../shopify/shopify.js';
import { openCsv } from '../table/csv.js';
import { faultAt, quoted } from '../table/faults.js';
import type { Sheet } from '../table/table.js';
import { vendure } from '../vendure/vendure.js';
import { woocommerce } from '../woocommerce/woocommerce.js';
import { type Catalogue, type CatalogueProduct, MAX_NAME_LENGTH } from './catalogue.js';
import { nameKey, productCode } from './codes.js';
import type { Dialect } from './dialect.js';

const ZIP = Buffer.from('PK\x03\x04');
const DIALECTS: readonly Dialect[] = [shopify, woocommerce, magento, vendure];

const dialectOf = (header: readonly string[]): Dialect | undefined => DIALECTS.find((each) => each.recognises(header));

const isHeader = (cells: readonly string[]): boolean => dialectOf(cells) !== undefined;

/** Reads and checks a whole file. It needs no database. `maxBytes` bounds what a workbook unpacks to. */
export async function readCatalogue(bytes: Buffer, encoding?: string, maxBytes = 2 ** 27): Promise<Catalogue> {
  const sheet: (Sheet & { encoding?: Encoding }) | undefined = bytes.subarray(0, ZIP.length).equals(ZIP)
    ? await (await import('../table/workbook.js')).openWorkbook(bytes, isHeader, maxBytes)
    : openCsv(bytes, isHeader, encoding);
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
    ({ handle }, row) => `${quoted(handle)} would give the same product code as row ${row}. Change one of the two.`,
  );
  refuseRepeats(
    products,
    ({ slug, handle }) => slug ?? handle,
    ({ slug, handle }, row) => `row ${row} has the slug ${quoted(slug ?? handle)} too.`,
  );
  products.forEach(checkNames);
  products.forEach(checkVariants);

  const { name, sample } = sheet.encoding ?? {};
  if (sample === undefined) return catalogue;
  const guess = `The file is not UTF-8 and was read as ${name}. If ${quoted(sample)} is wrong, name its encoding.`;
  return { ...catalogue, warnings: [guess, ...catalogue.warnings] };
}

/** These may share a cell, whose length then says nothing. */
function checkNames({ row, options, categories = [], attributes, variants }: CatalogueProduct): void {
  const names = [options, ...categories, Object.keys(attributes), ...variants.map((each) => each.optionValues)].flat();
  const long = names.find((name) => name.length > MAX_NAME_LENGTH);
  if (long) throw faultAt(row, `${quoted(long)} has more than ${MAX_NAME_LENGTH} characters.`);
  const keys = Object.keys(attributes)
    .filter((name) => attributes[name])
    .map(nameKey);
  if (new Set(keys).size < keys.length) throw faultAt(row, 'two attributes have the same name.');
}

function checkVariants({ row, handle, enabled, options, variants }: CatalogueProduct): void {
  if (variants.length === 0 && enabled !== false) throw faultAt(row, `no row of ${quoted(handle)} has a price.`);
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
