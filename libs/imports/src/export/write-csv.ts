import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { defuseFormula } from '#lib/api';

export type Cell = string | number | boolean | null | undefined;
export type Cells<Column extends string> = Partial<Record<Column, Cell>>;

/** Writes as fast as `output` takes it, and leaves that open. No cell becomes a formula in a spreadsheet. */
export async function writeCsv<Column extends string>(
  output: Writable,
  columns: readonly (readonly [Column, heading: string])[],
  rows: AsyncIterable<Cells<Column>>,
): Promise<void> {
  const { stringify } = await import('csv-stringify');
  async function* records(): AsyncGenerator<string[]> {
    yield columns.map(([, heading]) => heading);
    for await (const row of rows) yield columns.map(([column]) => defuseFormula(String(row[column] ?? '')));
  }
  // Where a spreadsheet splits at another character, the rest of a cell must not become one of its own.
  await pipeline(records, stringify({ quoted_match: /[;\t\r|]/ }), output, { end: false });
}

/** Exact for every safe integer, which dividing by 100 is not. */
export function decimalOf(cents: number): string {
  const digits = String(Math.abs(cents)).padStart(3, '0');
  return `${cents < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
