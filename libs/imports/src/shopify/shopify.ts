import { type Catalogue, type CatalogueProduct, clipped, MAX_NAME_LENGTH } from '../catalogue/catalogue.js';
import type { Dialect } from '../catalogue/dialect.js';
import { Values } from '../catalogue/values.js';
import { faultAt, quoted } from '../table/faults.js';
import { hasHeading, numberedColumns, type Sheet, Table } from '../table/table.js';
import { Cells, type ProductCells, type Slots, type VariantCells } from './cells.js';
import { columnsWith, HEADINGS } from './columns.js';

/** The rows of one handle, which need not follow one another. */
interface Group {
  readonly row: number;
  product?: ProductCells;
  readonly variants: VariantCells[];
  readonly images: { url: string; position: number }[];
}

export const shopify: Dialect = {
  name: 'Shopify',
  signature: 'Handle, Title and Variant Price',
  recognises: (header) => {
    const has = (headings: readonly string[]): boolean => hasHeading(header, headings);
    return has(['Variant Price']) || (has(HEADINGS.handle) && (has(HEADINGS.title) || has(HEADINGS.price)));
  },
  read,
};

async function read(sheet: Sheet): Promise<Catalogue> {
  const optionNumbers = numberedColumns(sheet.header.cells, /^option(\d+)(name|value)$/);
  const table = new Table(sheet, columnsWith(optionNumbers), ['handle', 'title', 'price']);
  const values = await Values.of(table, ['price', 'compareAtPrice']);
  const cells = new Cells(values, optionNumbers);
  const groups = new Map<string, Group>();

  await table.forEach((row) => {
    const [handle, title] = [row.text('handle', MAX_NAME_LENGTH), row.text('title', MAX_NAME_LENGTH)];
    if (!handle) throw row.fault('handle', 'every row needs the handle of its product.');
    if (!groups.has(handle)) groups.set(handle, { row: row.number, variants: [], images: [] });
    const group = groups.get(handle)!;
    const product = title ? (group.product ??= cells.product(row, title)).fields : undefined;
    if (product && product.name !== title) {
      throw row.fault(
        'title',
        `row ${product.row} gives ${quoted(handle)} another title. Give each product its own handle.`,
      );
    }
    const [variant, image] = [cells.variant(row), cells.image(row)];
    if (variant) group.variants.push(variant);
    if (image) group.images.push(image);
  });

  return values.catalogueOf(Array.from(groups, ([handle, group]) => productOf(handle, group, optionNumbers)));
}

/** The copy is just as long as it needs to be. */
const filled = (slots: Slots): string[] => slots.filter((slot) => slot != null).slice();

function productOf(
  handle: string,
  { row, product, variants, images }: Group,
  optionNumbers: readonly number[],
): CatalogueProduct {
  if (!product) throw faultAt(row, `no row of ${quoted(handle)} has a title.`);
  const { slots: names, fields } = product;
  // Shopify gives a product without options the option "Title", whose value is at most a name for the only variant.
  const isPlain = variants.length === 1 && /^(title)?$/i.test(names.join(''));
  const urls = [
    ...images.sort((a, b) => a.position - b.position).map(({ url }) => url),
    ...variants.flatMap(({ fields: { image } }) => image ?? []),
  ];
  // Copies made by spreading would take several times the memory.
  return Object.assign(fields, {
    handle,
    options: isPlain ? [] : filled(names),
    images: [...new Set(urls)],
    variants: variants.map(({ slots, fields: variant }) => {
      const values = filled(slots);
      const misfit = slots.findIndex((value, index) => !value !== !names[index] && !(isPlain && index === 0));
      if (misfit >= 0) {
        const cause = names[misfit]
          ? `the option ${quoted(names[misfit])} needs a value.`
          : `row ${fields.row} has no name for this option.`;
        throw faultAt(variant.row, cause, `Option${optionNumbers[misfit]} Value`);
      }
      const isDefault = /^(default title)?$/i.test(values.join(''));
      const name = variant.name ?? (isDefault ? fields.name : clipped(values.join(' / ')));
      return Object.assign(variant, { name, optionValues: isPlain ? [] : values });
    }),
  });
}
