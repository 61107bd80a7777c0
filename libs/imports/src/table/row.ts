import type { UserError } from '#lib/settings';
import { faultAt, quoted } from './faults.js';

/** Spreadsheets write truth in their user's language. */
const YES = /^(true|yes|y|1([.,]0+)?|wahr|vrai|verdadero|verdadeiro|vero|waar|prawda)$/i;
const NO = /^(false|no|n|0([.,]0+)?|falsch|faux|falso|onwaar|fałsz)$/i;

const FORMULA_ERROR = /^#(N\/A|NV|(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC|WERT|BEZUG|VALEUR)!|NAME\?|NOM\s?\?)$/;
/** How a spreadsheet saves a long run of digits, having lost most of them. */
const ROUNDED = /^\d([.,]\d+)?E\+\d\d$/;

export type CellKind = 'text' | 'number' | 'date';

/** Where the file has each of a dialect's columns, and under which heading. */
export type Layout<Column extends string> = Partial<Record<Column, { index: number; heading: string }>>;

/** Readings are undefined for a column that the file lacks, and null for an empty cell. */
export class Row<Column extends string> {
  constructor(
    /** As a spreadsheet counts them: a cell with line breaks is still one row. */
    readonly number: number,
    private readonly cells: readonly string[],
    private readonly layout: Layout<Column>,
    private readonly kinds?: readonly CellKind[],
  ) {}

  text(column: Column, maxLength = Infinity): string | null | undefined {
    const place = this.layout[column];
    if (!place) return undefined;
    const text = this.cells[place.index] ?? '';
    if (text.includes('\0')) throw this.fault(column, 'the cell holds a NUL character. Remove it.');
    if (FORMULA_ERROR.test(text)) throw this.fault(column, `its formula gave the error ${text}.`);
    if (this.kind(column) === 'date') {
      throw this.fault(
        column,
        `the spreadsheet has made the date ${text} of it. Format it as text, and type it again.`,
      );
    }
    if (text.length > maxLength) throw this.fault(column, `use at most ${maxLength} characters.`);
    return text || null;
  }

  kind(column: Column): CellKind {
    return this.kinds?.[this.layout[column]?.index ?? -1] ?? 'text';
  }

  needed(column: Column, maxLength?: number): string {
    const text = this.text(column, maxLength);
    if (text) return text;
    throw this.fault(column, this.layout[column] ? 'a value is needed.' : `the column "${column}" is missing.`);
  }

  /** A file may lack the column. Where it has it, an empty cell gives away a row that is no product, such as a total. */
  refuseEmpty(column: Column): void {
    if (this.layout[column]) this.needed(column);
  }

  /** Text of which every character counts, such as a SKU. */
  identifier(column: Column): string | null | undefined {
    const text = this.text(column);
    if (!text || !ROUNDED.test(text)) return text;
    throw this.fault(column, `a spreadsheet has rounded it to ${text}. Format it as text, and type it again.`);
  }

  /** As `2025-01-31`. In any other order, day and month could be swapped. */
  day(column: Column): string | null | undefined {
    const text = this.kind(column) === 'date' ? this.cells[this.layout[column]!.index] : this.text(column);
    if (text == null) return text;
    const day = /^\d{4}-\d\d-\d\d(?=$|[ T])/.exec(text)?.[0];
    if (day && !Number.isNaN(Date.parse(day))) return day;
    throw this.fault(column, `write the date ${quoted(text)} as year-month-day, like 2025-01-31.`);
  }

  flag(column: Column): boolean | null | undefined {
    const text = this.text(column);
    if (text == null) return text;
    if (!YES.test(text) && !NO.test(text)) throw this.fault(column, `${quoted(text)} is neither true nor false.`);
    return YES.test(text);
  }

  /** The meaning of the cell's word. The keys of `meanings` are in lower case. */
  choice<Meaning>(column: Column, meanings: Record<string, Meaning>): Meaning | null | undefined {
    const text = this.text(column);
    if (text == null) return text;
    const word = [
      text.toLowerCase().replace(/(?<=\d)[.,]0+$/, ''),
      YES.test(text) && 'true',
      NO.test(text) && 'false',
    ].find((each) => each && Object.hasOwn(meanings, each));
    if (word) return meanings[word];
    throw this.fault(column, `${quoted(text)} is not one of: ${Object.keys(meanings).join(', ')}.`);
  }

  fault(column: Column, cause: string): UserError {
    return faultAt(this.number, cause, this.layout[column]?.heading);
  }
}
