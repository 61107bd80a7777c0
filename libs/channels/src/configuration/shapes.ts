import { asRecord, isBlank } from '#lib/api';
import { Configuration } from '#lib/pricing';
import type { Shape } from './inspection.js';

const MAX_AMOUNT = 2_147_483_647;

/** Keys beyond `fields` are left alone. */
export function object(fields: Readonly<Record<string, Shape>>): Shape {
  return (value, path, inspection) => {
    const record = asRecord(value);
    if (!record) return inspection.report(path, `Give an object with: ${Object.keys(fields).join(', ')}.`);
    for (const [key, shape] of Object.entries(fields)) {
      shape(Object.hasOwn(record, key) ? record[key] : undefined, `${path}[${key}]`, inspection);
    }
  };
}

/** An object with these fields under the code of each channel. */
export function perChannel(fields: Readonly<Record<string, Shape>>): Shape {
  const part = object(fields);
  return (value, path, inspection) =>
    object(Object.fromEntries(inspection.channels.map((code) => [code, part])))(value, path, inspection);
}

export function optional(shape: Shape): Shape {
  return (value, path, inspection) => {
    if (value != null) shape(value, path, inspection);
  };
}

/** Reads the number as pricing will, so that nothing is accepted here and ignored there. */
function numberThat(holds: (number: number) => boolean, message: string): Shape {
  return (value, path, inspection) => {
    const number = new Configuration({ value }).number('value');
    if (number === null || !holds(number)) inspection.report(path, message);
  };
}

export const number = numberThat(() => true, 'Give a number.');
export const fraction = numberThat((value) => value >= 0 && value <= 1, 'Give a number from 0 to 1: 0.25 is 25 %.');
export const money = numberThat(
  (value) => Number.isInteger(value) && value >= 0 && value <= MAX_AMOUNT,
  `Give a whole number of minor units, from 0 to ${MAX_AMOUNT}.`,
);

export function codeOf(table: string): Shape {
  return (value, path, inspection) => {
    if (typeof value === 'string' && !isBlank(value)) inspection.expectRow(table, value, path);
    else inspection.report(path, `Give the code of a ${table.replaceAll('_', ' ')}.`);
  };
}

export function listOf(shape: Shape): Shape {
  return (value, path, inspection) => {
    if (!Array.isArray(value)) return inspection.report(path, 'Give a list.');
    value.forEach((element, index) => shape(element, `${path}[${index}]`, inspection));
  };
}

/** A list that is not empty and has no element twice. */
export function setOf(shape: Shape): Shape {
  const list = listOf(shape);
  return (value, path, inspection) => {
    list(value, path, inspection);
    if (!Array.isArray(value)) return;
    if (value.length === 0) inspection.report(path, 'Give at least one.');
    if (new Set(value).size < value.length) inspection.report(path, 'Give each only once.');
  };
}
