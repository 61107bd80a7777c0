import type { ValueType } from '../declare/field.js';
import { parseDateTime, parseNumber } from '../sql/values.js';

interface Coercion {
  /** Finishes the sentence "It must be …". */
  readonly expected: string;
  /** Gives undefined for a value of the wrong type. */
  readonly from: (value: unknown) => unknown;
}

const ofType = (type: string) => (value: unknown) => (typeof value === type ? value : undefined);

/** From a JSON value other than null to the value of a field. */
export const coercions: Readonly<Record<ValueType, Coercion>> = {
  string: { expected: 'a string', from: ofType('string') },
  boolean: { expected: 'true or false', from: ofType('boolean') },
  integer: { expected: 'a whole number', from: (value) => (Number.isInteger(value) ? value : undefined) },
  number: {
    expected: 'a number',
    from: (value) => (typeof value === 'string' ? parseNumber(value) : ofType('number')(value)),
  },
  datetime: {
    expected: 'a date like "2026-03-01 14:05:00"',
    from: (value) => (typeof value === 'string' ? parseDateTime(value) : undefined),
  },
  json: { expected: 'an object or a list', from: ofType('object') },
  any: { expected: 'JSON', from: (value) => value },
};
