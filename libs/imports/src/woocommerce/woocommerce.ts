import { assemble, type Offer, type ProductFields } from '../catalogue/assemble.js';
import type { Catalogue, CatalogueProduct } from '../catalogue/catalogue.js';
import { nameKey } from '../catalogue/codes.js';
import type { Dialect } from '../catalogue/dialect.js';
import { Values } from '../catalogue/values.js';
import type { Warnings } from '../catalogue/warnings.js';
import { faultAt, quoted } from '../table/faults.js';
import { hasHeading, type Sheet, Table } from '../table/table.js';
import { Cells, idOf } from './cells.js';
import { columnsOf, GRAMS_PER_UNIT, HEADINGS } from './columns.js';

type Attributes = ReadonlyMap<string, string | null>;

interface Variation {
  readonly offer: Offer;
  readonly attributes: Attributes;
}

interface Entry {
  readonly product: ProductFields;
  readonly attributes: Attributes;
  readonly weight?: number | null;
  readonly variations: Variation[];
}

export const woocommerce: Dialect = {
  name: 'WooCommerce',
  signature: 'Name and Regular price',
  recognises: (header) => hasHeading(header, HEADINGS.regular),
  read,
};

async function read(sheet: Sheet): Promise<Catalogue> {
  const header = sheet.header.cells;
  const { headings, attributes: numbers } = columnsOf(header);
  const table = new Table(sheet, headings, ['name', 'regular']);
  const values = await Values.of(table, ['regular', 'sale', 'weight']);
  const unit = Object.entries(GRAMS_PER_UNIT).find(([name]) => hasHeading(header, [`Weight (${name})`]));
  const cells = new Cells(values, numbers, unit?.[1] ?? GRAMS_PER_UNIT.kg);
  const entries: Entry[] = [];
  /** By SKU, and by `id:` and the ID. */
  const parents = new Map<string, Entry>();
  const variations: (Variation & { parent: string })[] = [];

  await table.forEach((row) => {
    const [kind, attributes] = [cells.kind(row), cells.attributes(row)];
    if (kind === 'variation') {
      const [parent, offer] = [row.needed('parent'), cells.offer(row, true)];
      if (offer) variations.push({ parent, offer, attributes });
      else values.warnings.add('A variation without a price was left out', row.number);
      return;
    }
    const offer = kind === 'simple' ? cells.offer(row, false) : undefined;
    const own = offer ? [{ offer, attributes: new Map<string, string>() }] : [];
    const entry = { product: cells.product(row), attributes, weight: cells.weight(row), variations: own };
    entries.push(entry);
    if (kind === 'variable') parents.set(entry.product.handle, entry).set(`id:${idOf(row)}`, entry);
  });

  for (const variation of variations) {
    const entry = parents.get(variation.parent);
    if (!entry) {
      throw faultAt(variation.offer.row, `the file has no variable product ${quoted(variation.parent)}.`, 'Parent');
    }
    entry.variations.push(variation);
  }
  return values.catalogueOf(entries.map((entry) => productOf(entry, values.warnings)));
}

/** The attributes that its variations name are a product's options. The others describe it. */
function productOf({ product, attributes, weight, variations }: Entry, warnings: Warnings): CatalogueProduct {
  const options = new Map(
    variations.flatMap((each) => [...each.attributes.keys()].map((name) => [nameKey(name), name])),
  );
  const described = [...attributes].filter(([name]) => !options.has(nameKey(name)));
  const variants = variations.map(({ offer, attributes: own }) => {
    const chosen = [...options.keys()].map((key) => [...own].find(([name]) => nameKey(name) === key)?.[1]);
    if (!chosen.every(Boolean)) warnings.add('An option that a variation leaves open got the value "Any"', offer.row);
    return Object.assign(offer, {
      weight: offer.weight ?? weight,
      optionValues: chosen.map((value) => value ?? 'Any'),
    });
  });
  const texts = { ...product.attributes, ...Object.fromEntries(described) };
  return assemble(Object.assign(product, { options: [...options.values()], attributes: texts }), variants, warnings);
}
