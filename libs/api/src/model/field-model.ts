import type { ValueType } from '../declare/field.js';
import type { Class } from '../declare/types.js';
import type { FieldDefinition } from './resource-definition.js';
import { type Entity, readerOf } from './entity.js';
import { type ColumnMetadata, type FieldModel, type RelationModel, type ResourceModel } from './resource-model.js';

const COLUMN_TYPES: Record<string, ValueType> = {
  smallint: 'integer',
  int: 'integer',
  int2: 'integer',
  int4: 'integer',
  int8: 'integer',
  integer: 'integer',
  bigint: 'integer',
  Number: 'integer',
  numeric: 'number',
  decimal: 'number',
  float: 'number',
  real: 'number',
  'double precision': 'number',
  boolean: 'boolean',
  Boolean: 'boolean',
  timestamptz: 'datetime',
  'timestamp with time zone': 'datetime',
  json: 'json',
  jsonb: 'json',
};

const DESIGN_TYPES = new Map<unknown, ValueType>([
  [String, 'string'],
  [Boolean, 'boolean'],
  [Date, 'datetime'],
]);

function typeOfColumn({ type, isArray }: ColumnMetadata): ValueType {
  return isArray ? 'json' : (COLUMN_TYPES[typeof type === 'function' ? type.name : type] ?? 'string');
}

export function compileField(
  owner: ResourceModel,
  property: string,
  definition: FieldDefinition,
  modelOf: (target: Class) => ResourceModel,
): FieldModel {
  const aliased = definition.via === undefined ? undefined : owner.fieldAt(definition.via);
  const relation = relationOf(owner, property, definition, modelOf) ?? aliasOf(aliased?.relation);
  const column = relation ? undefined : owner.entity?.findColumnWithPropertyName(property);
  const designed = DESIGN_TYPES.get(Reflect.getMetadata('design:type', owner.declaredBy.prototype as object, property));
  const type =
    definition.type ??
    (column && typeOfColumn(column)) ??
    aliased?.type ??
    (relation || definition.identifies ? 'string' : designed);
  if (!type) throw new Error(`${owner.shortName}.${property} has no column, so it needs @Field({ type }).`);
  const storedAsNull = relation?.stored ? !relation.many && relation.stored.isNullable : column?.isNullable;
  return Object.freeze({
    ...definition,
    property,
    type,
    column,
    relation,
    nullable: definition.nullable ?? storedAsNull ?? aliased?.nullable ?? Boolean(definition.join && !definition.many),
    set: setterOf(owner, property, definition, aliased),
    get: (definition.get as FieldModel['get']) ?? (definition.via === undefined ? undefined : readerOf(definition.via)),
  });
}

/** A mapped field also keeps the written value under its own name, where its constraints find it. */
function setterOf(
  owner: ResourceModel,
  property: string,
  { set, via }: FieldDefinition,
  aliased?: FieldModel,
): FieldModel['set'] {
  const writesThrough = aliased?.column && aliased.property === via;
  if (owner.class === owner.declaredBy || !(set || writesThrough)) return set;
  return (entity: Entity, value: never) => {
    entity[property] = value;
    if (set) set(entity as never, value);
    else entity[via!] = value;
  };
}

function relationOf(
  owner: ResourceModel,
  property: string,
  { to, many = false, inverse }: FieldDefinition,
  modelOf: (target: Class) => ResourceModel,
): RelationModel | undefined {
  const stored = owner.entity?.findRelationWithPropertyPath(property);
  if (!stored) return to && { target: modelOf(to()), many, inverse, owned: false };
  return {
    target: modelOf(stored.inverseEntityMetadata.target as Class),
    many: stored.isOneToMany || stored.isManyToMany,
    stored,
    foreignKey: stored.isWithJoinColumn ? stored.joinColumns[0] : undefined,
    inverse: stored.isOneToMany || stored.isOneToOne ? stored.inverseRelation?.propertyName : undefined,
    owned: stored.isCascadeInsert,
  };
}

function aliasOf(relation: RelationModel | undefined): RelationModel | undefined {
  return relation && { target: relation.target, many: relation.many, owned: false };
}
