import type { UserError } from '#lib/platform';
import { faultAt, quoted } from './faults.js';

/** Spreadsheets write truth in their user's language. */
const YES = /^(true|yes|y|1|wahr|vrai|verdadero|verdadeiro|vero|waar|prawda)$/i;
const NO = /^(false|no|n|0|falsch|faux|falso|onwaar|fałsz)$/i;

/** Where the file has each of a dialect's columns, and under which heading. */
export type Layout<Column extends string> = Partial<Record<Column, { index: number; heading: string }>>;

/** Readings are undefined for a column that the file lacks, and null for an empty cell. */
export class Row<Column extends string> {
  constructor(
    /** As a spreadsheet counts them: a cell with line breaks is still one row. */
    readonly number: number,
    private readonly cells: readonly string[],
    private readonly layout: Layout<Column>,
  ) {}

  text(column: Column, maxLength = Infinity): string | null | undefined {
    const place = this.layout[column];
    if (!place) return undefined;
    const text = this.cells[place.index] ?? '';
    if (text.includes('\0')) throw this.fault(column, 'the cell holds a NUL character. Remove it.');
    if (text.length > maxLength) throw this.fault(column, `use at most ${maxLength} characters.`);
    return text || null;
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
    if (Object.hasOwn(meanings, text.toLowerCase())) return meanings[text.toLowerCase()];
    throw this.fault(column, `${quoted(text)} is not one of: ${Object.keys(meanings).join(', ')}.`);
  }

  fault(column: Column, cause: string): UserError {
    return faultAt(this.number, cause, this.layout[column]?.heading);
  }
}
