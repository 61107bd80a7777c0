import { setImmediate as breathe } from 'node:timers/promises';
import { restoreFormula } from '#lib/api';
import { UserError } from '#lib/settings';
import { faultAt, faultsOf, quoted, TableError } from './faults.js';
import { type CellKind, type Layout, Row } from './row.js';

export const HEADER_WITHIN_ROWS = 20;
const MAX_FAULTS = 20;
/** Reading awaits nothing but memory, so it would keep a server from its requests until the file ends. */
const PAUSE_EVERY_MS = 20;

export interface SheetRow {
  readonly number: number;
  /** Trimmed. There may be fewer than the header has. */
  readonly cells: readonly string[];
  /** What a workbook knows of its cells beyond their text. */
  readonly kinds?: readonly CellKind[];
}

/** Cells under a header, whatever kind of file holds them. */
export interface Sheet {
  readonly header: SheetRow;
  /** The rows below the header that are not empty. Each call starts again. */
  rows(): AsyncIterable<SheetRow> | Iterable<SheetRow>;
}

/** Also drops the apostrophe with which an export keeps a cell from being a formula. */
export const cleanCell = (text: string): string => restoreFormula(text.trim().normalize()).trim();

/** The headings that each column may have. */
export type Headings<Column extends string> = Readonly<Record<Column, readonly string[]>>;

const plain = (heading: string): string => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Letter case, spaces and punctuation do not count. */
const isHeading = (cell: string, headings: readonly string[]): boolean =>
  headings.some((heading) => plain(heading) === plain(cell));

export const hasHeading = (header: readonly string[], headings: readonly string[]): boolean =>
  header.some((cell) => isHeading(cell, headings));

/** The numbers in headings such as "Option2 Name". `pattern` sees only their letters and digits, in lower case. */
export function numberedColumns(header: readonly string[], pattern: RegExp): number[] {
  const numbers = header.flatMap((cell) => pattern.exec(plain(cell))?.[1] ?? []).map(Number);
  return [...new Set(numbers)].sort((a, b) => a - b);
}

/** A sheet whose cells are found by a dialect's names for its columns. */
export class Table<Column extends string> {
  private readonly layout: Layout<Column> = {};
  private readonly unread: Set<number>;
  private readonly ignored: number[] = [];

  constructor(
    private readonly sheet: Sheet,
    headings: Headings<Column>,
    required: readonly NoInfer<Column>[],
  ) {
    const { number, cells } = sheet.header;
    this.unread = new Set(cells.keys());
    for (const column of Object.keys(headings) as Column[]) {
      const [index, other] = [...cells.keys()].filter((at) => isHeading(cells[at], headings[column]));
      if (other !== undefined) {
        throw faultAt(number, `${quoted(cells[index])} and ${quoted(cells[other])} are the same column. Remove one.`);
      }
      if (this.unread.delete(index)) this.layout[column] = { index, heading: cells[index] };
      else if (required.includes(column)) throw faultAt(number, `the column "${headings[column][0]}" is missing.`);
    }
  }

  /** The headings of the columns that hold something in the rows read so far, but that the dialect does not know. */
  get ignoredColumns(): string[] {
    return this.ignored.toSorted((a, b) => a - b).map((index) => this.sheet.header.cells[index] || `#${index + 1}`);
  }

  async *rows(): AsyncGenerator<Row<Column>> {
    const { header } = this.sheet;
    let pausedAt = performance.now();
    for await (const { number, cells, kinds } of this.sheet.rows()) {
      if (performance.now() - pausedAt > PAUSE_EVERY_MS) pausedAt = await breathe().then(() => performance.now());
      // Files that were joined end to end repeat their header.
      if (header.cells.every((heading, index) => heading === cells[index])) continue;
      for (const index of this.unread) if (cells[index] && this.unread.delete(index)) this.ignored.push(index);
      yield new Row(number, cells, this.layout, kinds);
    }
  }

  /** Goes on after a row is refused, so that one run reports many mistakes. */
  async forEach(read: (row: Row<Column>) => void): Promise<void> {
    const faults = new Map<string, UserError>();
    const note = (error: unknown): void => {
      if (!(error instanceof UserError)) throw error;
      faults.set(error.message, error);
    };
    try {
      for await (const row of this.rows()) {
        try {
          read(row);
        } catch (error) {
          note(error);
        }
        if (faults.size === MAX_FAULTS) throw new UserError(`reading stopped after ${MAX_FAULTS} mistakes.`);
      }
    } catch (error) {
      note(error);
    }
    if (faults.size > 0) throw new TableError([...faults.values()].flatMap(faultsOf));
  }
}
