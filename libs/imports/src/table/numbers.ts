import type { UserError } from '#lib/settings';
import { quoted } from './faults.js';
import type { Row } from './row.js';
import type { Table } from './table.js';

type Mark = '.' | ',';

/** Thousands are grouped by the other mark, a space or an apostrophe. */
const FORMS: Record<Mark, RegExp> = {
  '.': /^(?<whole>\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:\.(?<fraction>\d+))?$/,
  ',': /^(?<whole>\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(?<fraction>\d+))?$/,
};
const CURRENCY = /^(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3})\s*|\s*(?:\p{Sc}|[A-Z]{3}|zł|Kč|kr\.?)$/u;

/** What a spreadsheet's binary fractions may be off by, in cents. */
const TOLERANCE = 1e-4;

function readWith(mark: Mark, text: string): number | undefined {
  const [, sign, digits, exponent = '0'] = /^([-−+]?)(.*?)(?:e([-+]?\d{1,2}))?$/is.exec(text)!;
  const groups = digits === '' ? undefined : FORMS[mark].exec(digits)?.groups;
  if (!groups) return undefined;
  const value = Number(`0${groups.whole.replace(/\D/g, '')}.${groups.fraction ?? 0}e${exponent}`);
  return /[-−]/.test(sign) && value > 0 ? -value : value;
}

/** The decimal mark, if the number can be read with only one. */
function markOf(text: string): Mark | undefined {
  const [point, comma] = [readWith('.', text), readWith(',', text)];
  if ((point === undefined) === (comma === undefined)) return undefined;
  return point === undefined ? ',' : '.';
}

/** Reads a table's numbers. One such as 1,234 means what the table's other numbers show it to mean, or is refused. */
export class Numbers<Column extends string> {
  /** The currency sign or code that the amounts carry, if any does. */
  currency?: string;
  private readonly marks = new Set<Mark>();
  private doubt?: UserError;

  static async of<Column extends string>(table: Table<Column>, columns: readonly Column[]): Promise<Numbers<Column>> {
    const numbers = new Numbers<Column>();
    for await (const row of table.rows()) {
      const typed = columns.filter((column) => row.kind(column) === 'text');
      const mark = typed.map((column) => markOf(row.text(column)?.replace(CURRENCY, '') ?? '')).find(Boolean);
      if (!mark) continue;
      numbers.marks.add(mark);
      break;
    }
    return numbers;
  }

  decimal(row: Row<Column>, column: Column): number | null | undefined {
    const text = row.text(column);
    return text == null ? text : this.read(row, column, text);
  }

  whole(row: Row<Column>, column: Column): number | null | undefined {
    const value = this.decimal(row, column);
    if (value == null || Number.isInteger(value)) return value;
    throw row.fault(column, `${quoted(row.text(column)!)} is not a whole number.`);
  }

  cents(row: Row<Column>, column: Column): number | null | undefined {
    const text = row.text(column);
    if (text == null) return text;
    const exact = this.read(row, column, text.replace(CURRENCY, '')) * 100;
    const currency = CURRENCY.exec(text)?.[0].trim();
    if (currency && currency !== (this.currency ??= currency)) {
      throw row.fault(column, `${quoted(text)} is in another currency than the amounts above, in ${this.currency}.`);
    }
    const cents = Math.round(exact);
    if (Math.abs(exact - cents) > TOLERANCE) throw row.fault(column, `${quoted(text)} has more than two decimals.`);
    return cents;
  }

  private read(row: Row<Column>, column: Column, text: string): number {
    if (row.kind(column) === 'number') return Number(text);
    const readings = { '.': readWith('.', text), ',': readWith(',', text) };
    const value = readings['.'] ?? readings[','];
    if (value === undefined) throw row.fault(column, `${quoted(row.text(column)!)} is not a number.`);
    if (readings['.'] === readings[',']) return value;

    const shown = markOf(text);
    if (shown) this.marks.add(shown);
    const ambiguity = (): UserError =>
      row.fault(
        column,
        `${quoted(text)} may be ${readings['.']} or ${readings[',']}. Write it without a thousands separator, and with at most two decimals.`,
      );
    if (!shown && this.marks.size !== 1) throw ambiguity();
    if (!shown) this.doubt ??= ambiguity();
    // An earlier number was read by a mark that the table turns out not to keep to.
    if (this.doubt && this.marks.size > 1) throw this.doubt;
    return readings[shown ?? [...this.marks][0]]!;
  }
}
