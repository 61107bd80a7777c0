import { promisify } from 'node:util';
import { type AsyncUnzipOptions, unzip, type Unzipped, zipSync } from 'fflate';
import { UserError } from '#lib/settings';

const MAX_PARTS = 1000;
/** The reader fills each sheet out to its farthest row and column. */
const MAX_CELLS = 20_000_000;
const MAX_ROWS = 2 ** 20;
const ROW_OR_CELL = /<(?:[^\s<>:]+:)?(?:row|c)\s[^<]*/g;
/** A formula without a result, where the result is not just empty text. */
const UNCOMPUTED = /<c r="(\w+)"(?![^<]*t="str")[^<]*<f[^<]*(?:<\/f>)?(?:<v ?\/>|<v><\/v>)?<\/c>/;

const inflate = promisify<Uint8Array, AsyncUnzipOptions, Unzipped>(unzip);

export const damaged = (): UserError => new UserError('the workbook is damaged. Save it again, or as CSV.');
const tooLarge = (what: string): UserError => new UserError(`the workbook ${what}. Save its products as CSV.`);

/** Gives the workbook again, with only parts that are safe to hand to a reader which sets no limits. */
export async function boundedWorkbook(bytes: Buffer, maxBytes: number): Promise<ArrayBuffer> {
  let [size, count] = [0, 0];
  const parts = await inflate(bytes, {
    // A part is unpacked into a buffer of the size that it states, so a false size gains nothing.
    filter: (part) =>
      /^xl\/.*\.xml(\.rels)?$/.test(part.name) &&
      (size += Math.max(part.size, part.originalSize)) <= maxBytes &&
      ++count <= MAX_PARTS,
  }).catch(() => Promise.reject(damaged()));
  if (size > maxBytes) throw tooLarge(`unpacks to more than ${maxBytes} bytes`);
  if (count > MAX_PARTS) throw tooLarge(`has more than ${MAX_PARTS} parts`);
  if (!('xl/workbook.xml' in parts)) {
    throw new UserError('this is an archive, but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.');
  }

  let cells = 0;
  for (const [name, { buffer, byteOffset, length }] of Object.entries(parts)) {
    const xml = Buffer.from(buffer, byteOffset, length).toString('latin1');
    if (!xml.includes('sheetData')) continue;
    if ((cells += extentOf(xml)) > MAX_CELLS) throw tooLarge(`spans more than ${MAX_CELLS} cells`);
    const address = UNCOMPUTED.exec(xml)?.[1];
    if (address) throw new UserError(`the formula in cell ${address} has no result. Open the file and save it again.`);
    // The reader would take a formula's error for an empty cell.
    parts[name] = Buffer.from(xml.replace(/(<(?:\w+:)?c\s[^<]*?\bt=)["']e["']/g, '$1"str"'), 'latin1');
  }
  return zipSync(parts, { level: 0 }).buffer;
}

function extentOf(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [tag] of xml.matchAll(ROW_OR_CELL)) {
    for (const [, reference] of tag.matchAll(/[\s"':]r\s*=\s*["']([^"']*)/g)) {
      const [, letters, row] = /^([A-Z]{0,3})(\d+)$/.exec(reference) ?? [];
      if (!row || Number(row) > MAX_ROWS) throw damaged();
      rows = Math.max(rows, Number(row));
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
      );
    }
  }
  return rows * columns;
}
