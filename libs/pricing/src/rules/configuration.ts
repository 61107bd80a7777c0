import type { Cents } from '../money/cents.js';

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/**
 * Reads JSON that an administrator typed. No reader throws: what is missing or of the wrong kind reads as null or as
 * empty. Numbers may be written as strings, and an empty object as `[]`.
 */
export class Configuration {
  constructor(readonly json: unknown) {}

  get(key: string): unknown {
    const { json } = this;
    if (typeof json !== 'object' || json === null || Array.isArray(json) || !Object.hasOwn(json, key)) return null;
    return (json as Record<string, unknown>)[key];
  }

  /** A nested object, such as the part for one channel. */
  section(key: string): Configuration {
    return new Configuration(this.get(key));
  }

  number(key: string): number | null {
    const value = this.get(key);
    const number = typeof value === 'string' && DECIMAL.test(value) ? Number(value) : value;
    return typeof number === 'number' && Number.isFinite(number) ? number : null;
  }

  /** A whole number that is not negative. */
  cents(key: string): Cents | null {
    const number = this.number(key);
    return number !== null && Number.isInteger(number) && number >= 0 ? number : null;
  }

  /** A fraction from 0 to 1. More than 1 reads as 1, since nothing is discounted by more than its price. */
  fraction(key: string): number | null {
    const number = this.number(key);
    return number === null || number < 0 ? null : Math.min(number, 1);
  }

  code(key: string): string | null {
    return asCode(this.get(key));
  }

  codes(key: string): string[] {
    const value = this.get(key);
    const list: unknown[] = typeof value === 'object' && value !== null ? Object.values(value) : [value];
    return list.map(asCode).filter((code) => code !== null);
  }
}

function asCode(value: unknown): string | null {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value !== '' ? value : null;
}
