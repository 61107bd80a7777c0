import { MAX_PRICE } from '#lib/products';
import { quoted } from '../table/faults.js';
import { Numbers } from '../table/numbers.js';
import type { Row } from '../table/row.js';
import type { Table } from '../table/table.js';
import { type Catalogue, type CatalogueProduct, type CatalogueVariant, clipped, MAX_NAME_LENGTH } from './catalogue.js';
import { Warnings } from './warnings.js';

export const MAX_COUNT = 2 ** 31 - 1;

/** The columns of a platform that keeps a regular price, and a sale price for a time. */
type SaleColumns<Column> = Readonly<Record<'regular' | 'sale' | 'from' | 'to', Column>>;

/** Reads the kinds of value that every platform's file has, and gathers what must be said about them. */
export class Values<Column extends string> {
  readonly warnings = new Warnings();
  private readonly today = new Date().toISOString().slice(0, 10);

  private constructor(
    private readonly table: Table<Column>,
    readonly numbers: Numbers<Column>,
  ) {}

  /** `decimals` are the columns that show which decimal mark the file uses. */
  static async of<Column extends string>(table: Table<Column>, decimals: readonly Column[]): Promise<Values<Column>> {
    return new Values(table, await Numbers.of(table, decimals));
  }

  /** Call it once every row is read. */
  catalogueOf(products: readonly CatalogueProduct[]): Catalogue {
    const { numbers, table, warnings } = this;
    return { products, currency: numbers.currency, ignoredColumns: table.ignoredColumns, warnings: warnings.lines };
  }

  amount(row: Row<Column>, column: Column): number | null | undefined {
    return within(row, column, this.numbers.cents(row, column), MAX_PRICE, MAX_PRICE / 100);
  }

  /** Undefined for a row without a price. */
  prices(
    row: Row<Column>,
    columns: SaleColumns<Column>,
  ): Pick<CatalogueVariant, 'price' | 'originalPrice'> | undefined {
    const [regular, sale] = [this.amount(row, columns.regular), this.amount(row, columns.sale)];
    if (regular == null) {
      if (sale != null) throw row.fault(columns.regular, 'there is a sale price, but no regular one.');
      return undefined;
    }
    if (sale == null) return { price: regular, originalPrice: sale };
    const [from, to] = [row.day(columns.from), row.day(columns.to)];
    if (sale >= regular || (from && from > this.today) || (to && to < this.today)) {
      this.warnings.add('A sale price that is not lower, or does not hold today, was left out', row.number);
      return { price: regular, originalPrice: null };
    }
    if (to) this.warnings.add('A sale price was stored without its last day', row.number);
    return { price: sale, originalPrice: regular };
  }

  /** An empty cell is no stock. */
  stock(row: Row<Column>, column: Column): number | undefined {
    const quantity = orElse(this.numbers.whole(row, column), 0);
    if (quantity === undefined || quantity >= 0) return within(row, column, quantity, MAX_COUNT);
    this.warnings.add('Negative stock was stored as 0', row.number);
    return 0;
  }

  /** In kilograms, to the milligram. */
  weight(row: Row<Column>, column: Column, gramsPerUnit: number): number | null | undefined {
    const units = within(row, column, this.numbers.decimal(row, column), MAX_COUNT);
    return units && Math.round(units * gramsPerUnit * 1000) / 1e6;
  }

  metaDescription(row: Row<Column>, column: Column): string | null | undefined {
    const text = row.text(column);
    const kept = text && clipped(text).trimEnd();
    if (kept !== text) this.warnings.add(`An SEO description was cut to ${MAX_NAME_LENGTH} characters`, row.number);
    return kept;
  }

  /** For platforms that may name a file in their own media folder, which the catalogue does not bring along. */
  imageUrls(row: Row<Column>, names: readonly string[]): string[] {
    const urls = names.flatMap((name) => webAddress(name) ?? []);
    if (urls.length < names.length)
      this.warnings.add('Images that are file names, not URLs, were left out', row.number);
    return urls;
  }
}

/** What a platform assumes of an empty cell. A missing column still says nothing. */
export const orElse = <Value>(value: Value | null | undefined, assumed: Value): Value | undefined =>
  value === null ? assumed : value;

export function webAddress(text: string): string | undefined {
  const url = text.replace(/^\/\//, 'https://');
  return /^https?:\/\/.+$/i.test(url) && URL.canParse(url) ? url : undefined;
}

/** The trimmed parts of a cell that are not empty. */
export const listIn = (text: string | null | undefined, separator: string | RegExp): string[] =>
  (text ?? '')
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);

function within<Column extends string, Value extends number | null | undefined>(
  row: Row<Column>,
  column: Column,
  value: Value,
  max: number,
  shownMax = max,
): Value {
  if (value == null || (value >= 0 && value <= max)) return value;
  throw row.fault(column, `${quoted(row.text(column)!)} is not between 0 and ${shownMax}.`);
}
