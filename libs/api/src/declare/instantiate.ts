import { getMetadataArgsStorage } from 'typeorm';
import { declaredFields } from './field.js';
import type { Class } from './types.js';

type Initialiser = [property: string, value: () => unknown];

const initialisers = new Map<Class, Initialiser[]>();

/**
 * A new entity as the database would fill it in: defaults, nulls, timestamps and empty lists. Entities have no
 * initialisers of their own, so that a property that was not loaded stays undefined.
 */
export function instantiate<T extends object>(target: Class<T>, values: Partial<T> = {}): T {
  let known = initialisers.get(target);
  if (!known) initialisers.set(target, (known = collect(target)));
  const entity = new target() as Record<string, unknown>;
  for (const [property, value] of known) entity[property] = value();
  return Object.assign(entity as T, values);
}

function collect(target: Class): Initialiser[] {
  const owns = (args: { target: unknown }): boolean =>
    typeof args.target === 'function' && (args.target === target || target.prototype instanceof args.target);
  const storage = getMetadataArgsStorage();
  const found = new Map<string, () => unknown>();
  for (const { propertyName, mode, options } of storage.columns.filter(owns)) {
    const value: unknown = options.default;
    if (mode === 'createDate' || mode === 'updateDate') found.set(propertyName, () => new Date());
    else if (value !== undefined && typeof value !== 'function') found.set(propertyName, copier(value));
    else if (options.nullable) found.set(propertyName, () => null);
  }
  for (const { propertyName, relationType } of storage.relations.filter(owns)) {
    found.set(propertyName, relationType.endsWith('many') ? () => [] : () => null);
  }
  for (const [property, { initial }] of declaredFields(target)) {
    if (initial !== undefined) found.set(property, copier(initial));
  }
  return [...found];
}

function copier(value: unknown): () => unknown {
  if (typeof value !== 'object') return () => value;
  const text = JSON.stringify(value);
  return () => JSON.parse(text) as unknown;
}
