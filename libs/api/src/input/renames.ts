import type { Entity } from '../model/entity.js';
import { type FieldModel, named, type ResourceModel } from '../model/resource-model.js';
import { isRecord } from './json-body.js';
import type { OperationModel } from '../model/operation-model.js';

type Writing = Pick<OperationModel, 'writeGroups' | 'section'>;

/** The fields that a body may hold. All fields of a command are written; an entity's go by groups. */
export function writableFields(model: ResourceModel, { writeGroups, section }: Writing): readonly FieldModel[] {
  return model.goesByGroups ? model.fieldsIn(writeGroups, section).filter(isWritable) : model.fields;
}

function isWritable({ property, column, relation, writable, set, get, sql, needs }: FieldModel): boolean {
  if (writable === false || column?.isCreateDate || column?.isUpdateDate || column?.isVersion) return false;
  if (set) return true;
  if (relation) return relation.owned || Boolean(relation.stored?.isOwning);
  return column ? property !== 'id' : !(get ?? sql ?? needs);
}

/** Keeps what may be written, under stored names. A renamed field is also accepted under its stored name. */
export function toStoredNames(body: Entity, model: ResourceModel, writing: Writing): Entity {
  const renamed: Entity = '@id' in body ? { '@id': body['@id'] } : {};
  for (const field of writableFields(model, writing)) {
    const key = [field.name, field.property].find((candidate) => Object.hasOwn(body, candidate));
    if (key !== undefined) renamed[field.property] = renameInside(body[key], field, writing);
  }
  return renamed;
}

function renameInside(value: unknown, { relation }: FieldModel, writing: Writing): unknown {
  if (!relation) return value;
  const rename = (row: unknown): unknown => (isRecord(row) ? toStoredNames(row, relation.target, writing) : row);
  if (!relation.many) return rename(value);
  if (Array.isArray(value)) return value.map(rename);
  return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, row]) => [key, rename(row)])) : value;
}

/** A violation's path, with each stored name replaced by the one that the client knows. */
export function toApiPath(path: string, root: ResourceModel, { writeGroups, section }: Writing): string {
  let model: ResourceModel | undefined = root;
  return path.replace(/\[[^\]]*\]|\w+/g, (part) => {
    if (part.startsWith('[')) return part;
    const mapped = model?.fields.find(({ via, set }) => set && via === part);
    const field: FieldModel | undefined = mapped ?? (model?.has(part) ? model.field(part) : undefined);
    model = field?.relation?.target;
    return field ? (field.reportAs ?? named(field, writeGroups, section).name) : part;
  });
}
