import type { Entity } from '../model/entity.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { isRecord } from './json-body.js';

/** The fields that a body may hold. All fields of a command are written; an entity's go by groups. */
export function writableFields(model: ResourceModel, groups: readonly string[]): readonly FieldModel[] {
  return model.entity ? model.fieldsIn(groups).filter(isWritable) : model.fields;
}

function isWritable({ property, column, relation, set, get, sql, needs }: FieldModel): boolean {
  if (set) return true;
  if (relation) return relation.owned || Boolean(relation.stored?.isOwning);
  return column ? property !== 'id' : !(get ?? sql ?? needs);
}

/** Keeps what may be written, under stored names. A renamed field is also accepted under its stored name. */
export function toStoredNames(body: Entity, model: ResourceModel, groups: readonly string[]): Entity {
  const renamed: Entity = '@id' in body ? { '@id': body['@id'] } : {};
  for (const field of writableFields(model, groups)) {
    const key = [field.name, field.property].find((candidate) => Object.hasOwn(body, candidate));
    if (key !== undefined) renamed[field.property] = renameInside(body[key], field, groups);
  }
  return renamed;
}

function renameInside(value: unknown, { relation }: FieldModel, groups: readonly string[]): unknown {
  if (!relation) return value;
  const rename = (row: unknown): unknown => (isRecord(row) ? toStoredNames(row, relation.target, groups) : row);
  if (!relation.many) return rename(value);
  if (Array.isArray(value)) return value.map(rename);
  return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, row]) => [key, rename(row)])) : value;
}

/** A violation's path, with each stored name replaced by the one that the client knows. */
export function toApiPath(path: string, root: ResourceModel): string {
  let model: ResourceModel | undefined = root;
  return path.replace(/\[[^\]]*\]|\w+/g, (part) => {
    if (part.startsWith('[')) return part;
    const field: FieldModel | undefined = model?.has(part) ? model.field(part) : undefined;
    model = field?.relation?.target;
    return field?.reportAs ?? field?.name ?? part;
  });
}
