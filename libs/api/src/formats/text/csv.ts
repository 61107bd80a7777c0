import type * as Parse from 'csv-parse/sync';
import type * as Stringify from 'csv-stringify/sync';
import { lazily } from '#lib/platform';
import { badRequest } from '../../errors/api-error.js';
import { tooDeep } from '../../input/json-body.js';
import { asText, textOf } from './characters.js';

const reader = lazily<typeof Parse>('csv-parse/sync');
const writer = lazily<typeof Stringify>('csv-stringify/sync');

/** What a spreadsheet would compute. Apostrophes before it count too, so that reading takes off just the added one. */
const FORMULA = /^'*([\t\r]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?(e[+-]?\d+)?$/;
const DELIMITERS = [',', ';', '\t', '|'];
/** Reading stops here, whatever the rest holds. */
const MAX_RECORDS = 1_000;

export const defuse = (text: string): string => (FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text);
export const restore = (cell: string): string => (cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell);

/** The keys that any row has, nested as in the rows, so that the columns of one list stand together. */
interface Columns {
  readonly below: Map<string, Columns>;
  hasValue: boolean;
}

/** `headings` are for a list without rows. */
export function encodeCsv(rows: readonly object[], headings: readonly string[] = []): string {
  const columns: Columns = { below: new Map(), hasValue: false };
  for (const row of rows) collect(row, columns);
  const paths = rows.length > 0 ? pathsOf(columns) : headings.map((heading) => [heading]);
  if (paths.length === 0) return '';
  const header = paths.map((path) => path.map((key) => key.replace(/[.\\]/g, '\\$&')).join('.'));
  const records = [header, ...rows.map((row) => paths.map((path) => asText(path.reduce(valueAt, row))))];
  // Where a spreadsheet splits at another character, the rest of a cell must not become one of its own.
  const options = { quoted_match: /[;\t\r|]|^\s|\s$/, quoted_empty: paths.length === 1 };
  return writer().stringify(
    records.map((record) => record.map(defuse)),
    options,
  );
}

const valueAt = (value: unknown, key: string): unknown =>
  typeof value === 'object' && value !== null && !(Array.isArray(value) && key === 'length')
    ? (value as Record<string, unknown>)[key]
    : undefined;

function collect(value: unknown, columns: Columns): void {
  if (typeof value !== 'object') columns.hasValue = true;
  else if (value !== null) {
    for (const [key, inner] of Object.entries(value)) {
      if (!columns.below.has(key)) columns.below.set(key, { below: new Map(), hasValue: false });
      collect(inner, columns.below.get(key)!);
    }
  }
}

function pathsOf({ below }: Columns): string[][] {
  return [...below].flatMap(([key, inner]) => [
    ...(inner.hasValue || inner.below.size === 0 ? [[key]] : []),
    ...pathsOf(inner).map((path) => [key, ...path]),
  ]);
}

/** One row of texts, nested by the dots in its headings. */
export function decodeCsv(body: Buffer, maxNesting: number): unknown {
  const records = recordsOf(textOf(body));
  if (records.length !== 2) {
    throw badRequest('Send a line of headings and one row, with nothing above or below. A request writes one item.');
  }
  const [headings, cells] = records;
  if (cells.length !== headings.length) {
    const advice = cells.length > headings.length ? 'Put a cell that holds the delimiter in double quotes.' : '';
    throw badRequest(`The row has ${cells.length} cells for ${headings.length} headings. ${advice}`.trim());
  }
  const root: Level = new Map();
  for (const [index, written] of headings.entries()) {
    const heading = restore(written.trim());
    if (heading === '' && cells[index].trim() === '') continue;
    if (heading === '') throw badRequest(`Column ${index + 1} has a value but no heading.`);
    const path = heading.match(/(\\.|[^.\\])+/gs)?.map((key) => key.replace(/\\(.)/gs, '$1')) ?? [heading];
    if (path.length > maxNesting) throw tooDeep(maxNesting);
    if (!place(root, path, restore(cells[index]))) throw badRequest(`The column "${heading}" clashes with another.`);
  }
  return valueOf(root);
}

function recordsOf(whole: string): string[][] {
  // Excel's own way to name the delimiter.
  const [hint = '', named] = /^sep=([,;\t|])[\r\n]+/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const [header] = text
    .trimStart()
    .replace(/"[^"]*"/g, '')
    .split(/[\r\n]/, 1);
  const delimiter = named ?? DELIMITERS.find((each) => header.includes(each)) ?? ',';
  try {
    const options = { delimiter, record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true, trim: true };
    const records = reader().parse(text, { ...options, skip_empty_lines: true, to: MAX_RECORDS });
    if (records.length === MAX_RECORDS) return records;
    // Spreadsheets leave empty rows around the data. But a row that clears every field is empty too.
    const filled = records.filter((record) => record.some((cell) => cell !== ''));
    return filled.length === 1 && records.length === 2 ? records : filled;
  } catch (error) {
    throw badRequest(`The body is not valid CSV: ${(error as Error).message.slice(0, 200)}`);
  }
}

type Level = Map<string, Level | string>;

/** False if the place is taken. An empty cell gives way, as it stands for the null or the empty list of another row. */
function place(level: Level, [key, ...rest]: string[], cell: string): boolean {
  const present = level.get(key);
  if (present === undefined || present === '') {
    level.set(key, rest.length === 0 ? cell : new Map());
    if (rest.length === 0) return true;
  }
  const below = level.get(key);
  if (rest.length > 0 && below instanceof Map) return place(below, rest, cell);
  if (cell === '') return true;
  return below instanceof Map && isEmpty(below) && Boolean(level.set(key, cell));
}

const isEmpty = (value: Level | string): boolean =>
  typeof value === 'string' ? value === '' : [...value.values()].every(isEmpty);

function valueOf(level: Level, isRoot = true): unknown {
  const entries = [...level].map(
    ([key, inner]) => [key, typeof inner === 'string' ? inner : valueOf(inner, false)] as const,
  );
  if (isRoot || !entries.every(([key]) => /^\d+$/.test(key))) return Object.fromEntries(entries);
  return entries.sort(([a], [b]) => Number(a) - Number(b)).map(([, value]) => value);
}
