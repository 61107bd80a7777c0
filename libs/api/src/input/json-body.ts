import { type ApiError, badRequest } from '../errors/api-error.js';
import type { Entity } from '../model/entity.js';

export const isRecord = (value: unknown): value is Entity =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An object, or the `[]` that PHP clients send for an empty one. */
export function asRecord(value: unknown): Entity | undefined {
  if (Array.isArray(value)) return value.length === 0 ? {} : undefined;
  return isRecord(value) ? value : undefined;
}

/** Text that PostgreSQL can store. */
export const isStorable = (text: string): boolean => !text.includes('\0') && text.isWellFormed();

export function checkText(text: string): void {
  if (!isStorable(text)) throw badRequest('Text must be valid Unicode without NUL.');
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

export function decodeJson(body: Buffer): unknown {
  try {
    return JSON.parse(utf8.decode(body));
  } catch (error) {
    throw badRequest(`The body is not valid JSON: ${(error as Error).message}`);
  }
}

export const tooDeep = (maxNesting: number): ApiError =>
  badRequest(`The body is nested more than ${maxNesting} levels deep.`);

/** What holds for a body in any format. */
export const checkValues = (value: unknown, maxNesting: number): void => check(value, maxNesting, maxNesting);

function check(value: unknown, levelsLeft: number, maxNesting: number): void {
  if (typeof value === 'string') return checkText(value);
  if (typeof value === 'number' && !Number.isFinite(value)) throw badRequest('A number in the body is too large.');
  if (typeof value !== 'object' || value === null) return;
  if (levelsLeft === 0) throw tooDeep(maxNesting);
  for (const [key, inner] of Object.entries(value)) {
    if (key === '__proto__') throw badRequest('"__proto__" cannot be a key.');
    checkText(key);
    check(inner, levelsLeft - 1, maxNesting);
  }
}
