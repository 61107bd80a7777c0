import { Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { parse as parseNow } from 'csv-parse/sync';
import { UserError } from '#lib/settings';
import { decode, detectEncoding, type Encoding } from '../files/encoding.js';
import { faultAt } from './faults.js';
import { cleanCell, HEADER_WITHIN_ROWS, type Sheet, type SheetRow } from './table.js';

const DELIMITERS = [',', ';', '\t', '|'];
const FORMAT = { record_delimiter: '\n', relax_column_count: true, trim: true };

/** Delimited text. Its header is the first line that `isHeader` accepts under one of the delimiters. */
export function openCsv(
  bytes: Buffer,
  isHeader: (cells: string[]) => boolean,
  namedEncoding?: string,
): (Sheet & { encoding: Encoding }) | undefined {
  const encoding = detectEncoding(bytes, namedEncoding);
  const [start = ''] = decode(bytes, encoding.name);
  if (start.trim() === '') throw new UserError('the file is empty.');

  let offset = 0;
  for (const [index, line] of start.split('\n', HEADER_WITHIN_ROWS).entries()) {
    for (const delimiter of DELIMITERS) {
      const headings = firstRecord(start.slice(offset), delimiter);
      if (!isHeader(headings)) continue;
      const header = { number: index + 1, cells: headings };
      return { encoding, header, rows: () => rowsBelow(header, skip(offset, decode(bytes, encoding.name)), delimiter) };
    }
    offset += line.length + 1;
  }
  return undefined;
}

function firstRecord(text: string, delimiter: string): string[] {
  try {
    return parseNow(text, { ...FORMAT, delimiter, to: 1 }).at(0) ?? [];
  } catch {
    return [];
  }
}

function* skip(length: number, pieces: Iterable<string>): Generator<string> {
  for (const piece of pieces) {
    yield piece.slice(length);
    length = 0;
  }
}

async function* rowsBelow(header: SheetRow, pieces: Iterable<string>, delimiter: string): AsyncGenerator<SheetRow> {
  const parser = parse({ ...FORMAT, delimiter, from: 2 });
  let isTerminated = false;
  Readable.from(pieces)
    .on('data', (piece: string) => (isTerminated = piece.endsWith('\n')))
    .on('error', (error) => parser.destroy(error))
    .pipe(parser);

  let { number } = header;
  const count = { full: 0, short: 0, lastShort: 0 };
  try {
    for await (const record of parser as AsyncIterable<string[]>) {
      const row = { number: ++number, cells: record.map(cleanCell) };
      if (row.cells.every((cell) => cell === '')) continue;
      // Even empty cells too many mean that the others may have moved.
      if (record.length > header.cells.length) {
        const cause = `it has ${record.length} cells, but the header has ${header.cells.length}.`;
        throw faultAt(number, `${cause} Put a cell that holds ${JSON.stringify(delimiter)} in double quotes.`);
      }
      if (record.length === header.cells.length) count.full++;
      else [count.short, count.lastShort] = [count.short + 1, number];
      yield row;
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'a double quote opens a cell and is never closed.'
        : 'a double quote is out of place. Put the cell in double quotes, and double those inside it.';
    throw faultAt(header.number + parser.info.records, cause, header.cells[error.index as number]);
  }
  if (!isTerminated && count.full > 0 && count.short === 1 && count.lastShort === number) {
    throw faultAt(number, 'the file seems cut off inside this row. If the row is whole, end it with a line break.');
  }
}
