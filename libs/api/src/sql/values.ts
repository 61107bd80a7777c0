import type { FieldModel } from '../model/resource-model.js';

const DATE_TIME = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?(Z|[+ -]\d\d:?\d\d)?)?$/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

/** Reads RFC 3339, `2026-03-01 14:05:00` or a bare date, also day first (`01-03-2026`). Without a zone it is UTC. */
export function parseDateTime(text: string): Date | undefined {
  const match = DATE_TIME.exec(text.replace(/^(\d\d)-(\d\d)-(\d{4})/, '$3-$2-$1'));
  if (!match) return undefined;
  const [, year, month, day, time = '00:00', seconds = ':00', zone = 'Z'] = match;
  // An unescaped "+" in a query string arrives as a space.
  const offset = zone.replace(' ', '+').replace(/(\d\d)(\d\d)$/, '$1:$2');
  const date = new Date(`${year}-${month}-${day}T${time}${seconds}${offset}`);
  const dayExists = new Date(`${year}-${month}-${day}T00:00:00Z`).getUTCDate() === Number(day);
  return dayExists && date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999 ? date : undefined;
}

const pad = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

/** Several times as fast as cutting up `toISOString`, which counts in a list. */
export function formatDateTime(date: Date): string {
  const day = `${String(date.getUTCFullYear()).padStart(4, '0')}-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}`;
  return `${day} ${pad(date.getUTCHours())}:${pad(date.getUTCMinutes())}:${pad(date.getUTCSeconds())}`;
}

export function parseNumber(text: string): number | undefined {
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

export function parseInteger(text: string): number | undefined {
  return /^-?\d{1,15}$/.test(text) ? Number(text) : undefined;
}

export const parseBoolean = (text: string): boolean | undefined => BOOLEANS.get(text.toLowerCase());

export const isUuid = (text: string): boolean => UUID.test(text);

export interface ValueParser {
  /** The SQL type to bind the value as. */
  readonly type: string;
  /** Gives undefined for a text that no row can have. */
  readonly parse: (text: string) => unknown;
}

/** How text from a URL is compared with a field. */
export function parserFor(field: FieldModel): ValueParser {
  if (field.relation || field.type === 'integer') return { type: 'bigint', parse: parseInteger };
  if (field.type === 'number') return { type: 'numeric', parse: parseNumber };
  if (field.type === 'boolean') return { type: 'boolean', parse: parseBoolean };
  if (field.type === 'datetime') return { type: 'timestamptz', parse: (text) => parseDateTime(text)?.toISOString() };
  if (field.column?.type === 'uuid') return { type: 'uuid', parse: (text) => (isUuid(text) ? text : undefined) };
  return { type: 'text', parse: (text) => text };
}

/** To the API an enum or a `date` column is a string too, but PostgreSQL does not compare it with one. */
export const comparable = (column: string, type: string): string => (type === 'text' ? `${column}::text` : column);
