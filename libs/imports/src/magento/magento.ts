import { assemble, type Offer, type ProductFields } from '../catalogue/assemble.js';
import type { Catalogue } from '../catalogue/catalogue.js';
import type { Dialect } from '../catalogue/dialect.js';
import { listIn, Values } from '../catalogue/values.js';
import { faultAt, quoted } from '../table/faults.js';
import { hasHeading, type Sheet, Table } from '../table/table.js';
import { Cells, labelOf, pairsIn } from './cells.js';
import { HEADINGS, type MagentoRow } from './columns.js';

const KINDS = {
  simple: 'goods',
  virtual: 'service',
  downloadable: 'service',
  configurable: 'parent',
  grouped: 'other',
  bundle: 'other',
  giftcard: 'other',
} as const;

/** The SKUs of a product's variants, each with its option values. */
type Members = { sku: string; optionValues: string[] }[];

export const magento: Dialect = {
  name: 'Magento',
  signature: 'sku, product_type, name and price',
  recognises: (header) => hasHeading(header, HEADINGS.sku) && hasHeading(header, HEADINGS.type),
  read,
};

async function read(sheet: Sheet): Promise<Catalogue> {
  const table = new Table(sheet, HEADINGS, ['sku', 'type', 'name', 'regular']);
  const values = await Values.of(table, ['regular', 'sale', 'weight']);
  const cells = new Cells(values);
  // A variant's row comes before that of its parent, and does not name it.
  const children = new Set<string>();
  for await (const row of table.rows()) {
    for (const text of listIn(row.text('variations'), '|'))
      children.add(pairsIn(row, 'variations', text).get('sku') ?? '');
  }

  const rows = new Map<string, number>();
  const offers = new Map<string, Offer>();
  const entries: { product: ProductFields; members: Members }[] = [];
  await table.forEach((row) => {
    if (!/^(admin)?$/.test(row.text('storeView') ?? '')) {
      return values.warnings.add('The values for a single store view were left out', row.number);
    }
    row.refuseEmpty('type');
    const [sku, kind] = [row.needed('sku'), row.choice('type', KINDS)];
    if (rows.has(sku)) throw row.fault('sku', `row ${rows.get(sku)} has the same SKU.`);
    rows.set(sku, row.number);
    const isSold = kind === 'goods' || kind === 'service';
    if (isSold) offers.set(sku, cells.offer(row, kind === 'goods', children.has(sku)));
    if (isSold && children.has(sku)) return;
    const { options, members } = isSold ? { options: [], members: [{ sku, optionValues: [] }] } : variationsOf(row);
    entries.push({ product: Object.assign(cells.product(row), { options }), members });
  });

  const products = entries.map(({ product, members }) => {
    const variants = members.map(({ sku, optionValues }) => {
      if (offers.has(sku)) return Object.assign({ optionValues }, offers.get(sku));
      throw faultAt(product.row, `the file has no simple product ${quoted(sku)}.`, HEADINGS.variations[0]);
    });
    return assemble(product, variants, values.warnings);
  });
  return values.catalogueOf(products);
}

function variationsOf(row: MagentoRow): { options: string[]; members: Members } {
  const variations = listIn(row.text('variations'), '|').map((text) => pairsIn(row, 'variations', text));
  const codes = [...new Set(variations.flatMap((pairs) => [...pairs.keys()]))].filter((code) => code !== 'sku');
  const labels = pairsIn(row, 'labels');
  const members = variations.map((pairs) => {
    const [sku, ...optionValues] = ['sku', ...codes].map((code) => {
      const value = pairs.get(code);
      if (!value) throw row.fault('variations', `a variation has no ${quoted(code)}.`);
      return value;
    });
    return { sku, optionValues };
  });
  return { options: codes.map((code) => labels.get(code) || labelOf(code)), members };
}
