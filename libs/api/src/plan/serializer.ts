import { randomUUID } from 'node:crypto';
import type { RequestContext } from '../context/context.js';
import type { Section } from '../declare/types.js';
import type { Entity } from '../model/entity.js';
import { API_PREFIX } from '../model/iri-template.js';
import type { FieldModel } from '../model/resource-model.js';
import { VISIBLE } from '../sql/selection.js';
import { formatDateTime } from '../sql/values.js';
import { keyOf, type View, type ViewField } from './view.js';
import { allows } from '../access/access.js';

export type Document = Record<string, unknown>;

/** Writes an entity's fields into `into`, and gives that back. */
export type Serializer = (entity: Entity, context: RequestContext, into: Document) => Document;

export interface SerializerOptions {
  readonly section: Section;
  /** Adds `@id` and `@type`. */
  readonly linked: boolean;
  readonly skipNull: boolean;
}

type Convert = (value: never, context: RequestContext) => unknown;

const ANONYMOUS = { of: (): string => `${API_PREFIX}/.well-known/genid/${randomUUID()}` };

/** Turns a view into closures, so that a request looks up no metadata. */
export function compileSerializer(view: View, options: SerializerOptions, genId?: boolean): Serializer {
  const { section, linked, skipNull } = options;
  const {
    model: { type },
    normalizers,
  } = view;
  const iri = genId === false ? undefined : (view.model.iri[section] ?? (genId && ANONYMOUS));
  const steps = view.fields
    .filter(({ field }) => !field.addedBy)
    .map((viewField) => {
      const { name, get, optional = false } = viewField.field;
      const key = keyOf(viewField.field, section);
      return { name, key, get, optional, guard: viewField.guard, convert: converter(viewField, options) };
    });
  // A request for some properties only may have left out what a normalizer adds.
  const shown = view.fields.map(({ field }) => field.name);
  const unwanted = normalizers.flatMap(({ adds = {} }) => Object.keys(adds)).filter((name) => !shown.includes(name));
  return (entity, context, into) => {
    if (linked) {
      if (iri) into['@id'] = iri.of(entity);
      into['@type'] = type;
    }
    for (const { name, key, get, optional, guard, convert } of steps) {
      if (guard && !guard.test(context, entity)) continue;
      const value = get ? get(entity, context) : entity[key];
      if (value != null) into[name] = convert ? convert(value as never, context) : value;
      else if (!skipNull && !(optional && value === undefined)) into[name] = null;
    }
    for (const normalizer of normalizers) normalizer.normalize(into, entity as never, context);
    for (const name of unwanted) delete into[name];
    return into;
  };
}

function converter(viewField: ViewField, options: SerializerOptions): Convert | undefined {
  const { field } = viewField;
  if (!field.relation) return valueConverter(field);
  const one = relatedConverter(viewField, options);
  const { keyBy } = field;
  if (keyBy) {
    return (rows: Entity[], context) =>
      rows.length === 0 ? [] : Object.fromEntries(rows.map((row) => [String(row[keyBy]), one(row, context)]));
  }
  return field.relation.many ? (rows: Entity[], context) => rows.map((row) => one(row, context)) : one;
}

function valueConverter({ type }: FieldModel): Convert | undefined {
  if (type === 'datetime') return formatDateTime;
  if (type === 'json') return (value: object) => (Object.keys(value).length === 0 ? [] : value);
  return undefined;
}

function relatedConverter(
  { field, embedded, includedAs }: ViewField,
  options: SerializerOptions,
): (row: Entity, context: RequestContext) => unknown {
  const iri = field.relation!.target.iri[options.section]!;
  if (!embedded) return (row) => iri.of(row);
  const serialize = compileSerializer(embedded, options, field.genId);
  if (!includedAs) return (row, context) => serialize(row, context, {});
  // A row that the caller could not fetch stays the IRI that it would have been.
  return (row, context) =>
    row[VISIBLE] && allows(includedAs, context) && includedAs.objectGuard?.test(context, row) !== false
      ? serialize(row, context, {})
      : iri.of(row);
}
