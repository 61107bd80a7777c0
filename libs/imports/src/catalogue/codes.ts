import { createHash } from 'node:crypto';
import { MAX_NAME_LENGTH } from './catalogue.js';

const MAX_STEM_LENGTH = 48;

export const isCode = (text: string): boolean => /^[\w-]+$/.test(text) && text.length <= MAX_NAME_LENGTH;

/** Names that differ only in letter case, spacing or Unicode form are one name. */
export const nameKey = (name: string): string => name.normalize().toLowerCase().replace(/\s+/g, ' ').trim();

export const digestOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 8);

/** "Dark Blue" gives `dark_blue`. Where more than that would be lost, a digest keeps different names apart. */
export function codeOf(name: string): string {
  const key = nameKey(name);
  if (/^[a-z\d -]+$/.test(key) && key.length <= MAX_STEM_LENGTH) return key.replaceAll(' ', '_');
  const unaccented = key.normalize('NFKD').replace(/\p{M}/gu, '');
  const words = unaccented.slice(0, MAX_STEM_LENGTH).match(/[a-z\d]+/g) ?? [];
  return [...words, digestOf(key)].join('-');
}

/** No derived code holds two underscores in a row, so different parts never join to the same code. */
export function joinCodes(...parts: string[]): string {
  const code = parts.join('__');
  return code.length <= MAX_NAME_LENGTH ? code : `${code.slice(0, MAX_NAME_LENGTH - 9)}-${digestOf(code)}`;
}

export const productCode = (handle: string): string => (isCode(handle) ? handle : codeOf(handle));

/** A leading apostrophe only tells a spreadsheet that the digits after it are text. */
export function skuAsCode(sku: string | null | undefined): string | undefined {
  const code = sku?.replace(/^'/, '');
  return code && isCode(code) ? code : undefined;
}
