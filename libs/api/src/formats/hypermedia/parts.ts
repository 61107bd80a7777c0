import type { Section } from '../../declare/types.js';
import { isRecord } from '../../input/json-body.js';
import type { FieldModel } from '../../model/resource-model.js';
import type { Document } from '../../plan/serializer.js';
import type { View, ViewField } from '../../plan/view.js';

/** A JSON-LD document taken apart. Starting from that one, HAL and JSON:API can show nothing that it would hide. */
export interface Parts {
  readonly iri: string | undefined;
  readonly attributes: Document;
  readonly relations: readonly Relation[];
}

export interface Relation {
  readonly field: FieldModel;
  /** None for a null. */
  readonly targets: readonly Target[];
}

export interface Target {
  readonly iri: string;
  /** Its key, in a relation that is keyed. */
  readonly key?: string;
  readonly embedded?: Parts;
}

const byName = new WeakMap<View, Map<string, ViewField>>();

function fieldsOf(view: View): Map<string, ViewField> {
  let fields = byName.get(view);
  if (!fields) byName.set(view, (fields = new Map(view.fields.map((each) => [each.field.name, each]))));
  return fields;
}

const valuesIn = (document: Document): [string, unknown][] =>
  Object.entries(document).filter(([name]) => name !== '@id' && name !== '@type');

export function partsOf(document: Document, view: View, section: Section): Parts {
  const attributes: Document = {};
  const relations: Relation[] = [];
  for (const [name, value] of valuesIn(document)) {
    const viewField = fieldsOf(view).get(name);
    const targets = viewField?.field.relation?.target.iri[section] && targetsOf(value, viewField, section);
    if (targets) relations.push({ field: viewField.field, targets });
    else attributes[name] = unlinked(value, viewField);
  }
  return { iri: view.model.iri[section] && (document['@id'] as string | undefined), attributes, relations };
}

function entriesOf(value: unknown, { relation }: FieldModel): [key: string | undefined, row: unknown][] {
  if (relation!.many && isRecord(value)) return Object.entries(value);
  return [value ?? []].flat().map((row) => [undefined, row]);
}

/** Undefined where a normalizer has put something there that cannot be linked to. */
function targetsOf(value: unknown, { field, embedded }: ViewField, section: Section): Target[] | undefined {
  const targets: Target[] = [];
  for (const [key, row] of entriesOf(value, field)) {
    if (typeof row === 'string') targets.push({ iri: row, key });
    else if (!(embedded && isRecord(row) && typeof row['@id'] === 'string')) return undefined;
    else targets.push({ iri: row['@id'], key, embedded: partsOf(row, embedded, section) });
  }
  return targets;
}

/** A value as plain JSON has it. That of a JSON column keeps any `@` keys of its own. */
function unlinked(value: unknown, viewField: ViewField | undefined): unknown {
  if (!viewField?.embedded) return value;
  const fields = fieldsOf(viewField.embedded);
  const one = (row: unknown): unknown => {
    if (!isRecord(row)) return row;
    return Object.fromEntries(valuesIn(row).map(([name, inner]) => [name, unlinked(inner, fields.get(name))]));
  };
  if (Array.isArray(value)) return value.map(one);
  if (!(viewField.field.keyBy && isRecord(value))) return one(value);
  return Object.fromEntries(Object.entries(value).map(([key, row]) => [key, one(row)]));
}
