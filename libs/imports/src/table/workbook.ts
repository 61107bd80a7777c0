import readWorkbook from 'read-excel-file/universal';
import { UserError } from '#lib/settings';
import { quoted } from './faults.js';
import type { CellKind } from './row.js';
import { cleanCell, HEADER_WITHIN_ROWS, type Sheet, type SheetRow } from './table.js';
import { boundedWorkbook, damaged } from './workbook-archive.js';

/** What a spreadsheet keeps of a number. Further digits are the noise of binary fractions. */
const SIGNIFICANT_DIGITS = 15;

const kindOf = (value: unknown): CellKind =>
  value instanceof Date ? 'date' : typeof value === 'number' ? 'number' : 'text';

function textOf(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '?' : value.toISOString().split('T')[0];
  if (typeof value === 'number') {
    // As it shows a number that it may have rounded.
    if (value >= 10 ** SIGNIFICANT_DIGITS) return value.toExponential().toUpperCase();
    return String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
  }
  if (typeof value === 'boolean') return String(value);
  return typeof value === 'string' ? cleanCell(value.replace(/\r\n?/g, '\n')) : '';
}

/** The one sheet of an `.xlsx` file that has a row which `isHeader` accepts. */
export async function openWorkbook(
  bytes: Buffer,
  isHeader: (cells: string[]) => boolean,
  maxBytes: number,
): Promise<Sheet | undefined> {
  const sheets = await readWorkbook(await boundedWorkbook(bytes, maxBytes)).catch(() => Promise.reject(damaged()));
  const found = sheets.flatMap(({ sheet, data }) => {
    const at = data.slice(0, HEADER_WITHIN_ROWS).findIndex((values) => isHeader(values.map(textOf)));
    return at < 0 ? [] : [{ name: sheet, data, at }];
  });
  if (found.length === 0) return undefined;
  if (found.length > 1) {
    const names = found.map(({ name }) => quoted(name)).join(', ');
    throw new UserError(`several sheets hold products: ${names}. Save each as a file of its own.`);
  }
  const [{ data, at }] = found;
  function* rows(): Generator<SheetRow> {
    for (let index = at + 1; index < data.length; index++) {
      const cells = data[index].map(textOf);
      if (cells.some(Boolean)) yield { number: index + 1, cells, kinds: data[index].map(kindOf) };
    }
  }
  return { header: { number: at + 1, cells: data[at].map(textOf) }, rows };
}
