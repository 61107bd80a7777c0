import type { EntityMetadata } from 'typeorm';
import type { RequestContext } from '../context/context.js';
import type { ValueType } from '../declare/field.js';
import type { Visibility } from '../declare/resource.js';
import type { Class, PerSection, Section } from '../declare/types.js';
import type { FieldDefinition, ResourceDefinition } from './resource-definition.js';
import type { Entity } from './entity.js';
import { IriTemplate } from './iri-template.js';
import { unknownName } from './unknown-name.js';
import { EVERYWHERE } from '../declare/groups.js';
import type { Normalizer } from '../declare/normalizer.js';

export type ColumnMetadata = EntityMetadata['columns'][number];
export type RelationMetadata = EntityMetadata['relations'][number];

export interface RelationModel {
  readonly target: ResourceModel;
  readonly many: boolean;
  readonly stored?: RelationMetadata;
  /** The column of this side that holds the target's id. */
  readonly foreignKey?: ColumnMetadata;
  /** The target's to-one property that leads back to this very row. */
  readonly inverse?: string;
  /** The targets are written through this relation and live only as long as they are in it. */
  readonly owned: boolean;
}

export interface FieldModel extends Readonly<Omit<FieldDefinition, 'get'>> {
  readonly property: string;
  readonly type: ValueType;
  readonly nullable: boolean;
  readonly column?: ColumnMetadata;
  readonly relation?: RelationModel;
  /** Gives the value, unless it simply stands in the property. */
  readonly get?: (entity: Entity, context: RequestContext) => unknown;
}

/** A class as the kernel knows it: an entity, a resource that lives inside one, or a command. */
export class ResourceModel {
  /** Of its rows. */
  readonly class: Class;
  /** Differs from `class` for a resource that is backed by another's entity. */
  readonly declaredBy: Class;
  /** The `@type`. */
  readonly type: string | readonly string[];
  readonly equivalentClass: string | undefined;
  /** False for a command, all of whose fields are written. */
  readonly goesByGroups: boolean;
  readonly shortName: string;
  readonly description: string | undefined;
  readonly iri: PerSection<IriTemplate> = {};
  readonly visibility: Readonly<Record<Section, readonly Visibility[]>>;
  private readonly compiled = new Map<string, FieldModel>();
  private all?: readonly FieldModel[];

  constructor(
    private readonly definition: ResourceDefinition,
    readonly entity: EntityMetadata | undefined,
    private readonly compile: (owner: ResourceModel, property: string, field: FieldDefinition) => FieldModel,
  ) {
    const { types } = definition;
    this.class = definition.class;
    this.declaredBy = definition.declaredBy;
    this.type = types.length > 1 ? types : (types.at(0) ?? definition.shortName);
    this.equivalentClass = definition.equivalentClass;
    this.goesByGroups = entity !== undefined || definition.isPublished;
    this.shortName = definition.shortName;
    this.description = definition.description;
    this.visibility = definition.visibility;
    for (const [section, path] of Object.entries(definition.iri) as [Section, string][]) {
      this.iri[section] = new IriTemplate(section, path);
    }
  }

  /** The quoted name of its table. */
  get table(): string {
    if (!this.entity) throw new Error(`${this.shortName} has no table, so its operations need handlers.`);
    return `"${this.entity.tableName}"`;
  }

  get fields(): readonly FieldModel[] {
    return (this.all ??= Object.keys(this.definition.fields).map((property) => this.field(property)));
  }

  has(property: string): boolean {
    return Object.hasOwn(this.definition.fields, property);
  }

  /** Resources refer to each other in circles, so a field is compiled when it is first asked for. */
  field(property: string): FieldModel {
    let field = this.compiled.get(property);
    if (field) return field;
    const { fields } = this.definition;
    if (!this.has(property))
      throw new Error(`${this.shortName}: ${unknownName('field', property, Object.keys(fields))}`);
    this.compiled.set(property, (field = this.compile(this, property, fields[property])));
    return field;
  }

  /** The field at the end of a dotted path. */
  fieldAt(path: string): FieldModel {
    const [head, ...rest] = path.split('.');
    const field = this.field(head);
    return rest.length > 0 ? this.relation(head).target.fieldAt(rest.join('.')) : field;
  }

  relation(property: string): RelationModel {
    const { relation } = this.field(property);
    if (!relation) throw new Error(`${this.shortName}.${property} is not a relation.`);
    return relation;
  }

  /** The fields in any of these groups, under the names that they have there. */
  fieldsIn(groups: readonly string[], section: Section): FieldModel[] {
    return this.fields.filter((field) => isIn(field, groups, section)).map((field) => named(field, groups, section));
  }

  normalizersIn(groups: readonly string[], section: Section): Normalizer[] {
    return this.definition.normalizers.filter(({ groups: own = [EVERYWHERE], sections }) =>
      isIn({ groups: own, sections }, [...groups, EVERYWHERE], section),
    );
  }
}

function isIn(member: Pick<FieldModel, 'groups' | 'sections'>, groups: readonly string[], section: Section): boolean {
  return member.groups.some((group) => groups.includes(group)) && (member.sections?.includes(section) ?? true);
}

/** The field under its name in these groups, else in this section. */
export function named(field: FieldModel, groups: readonly string[], section: Section): FieldModel {
  const scope = field.names && [...groups, section].find((each) => Object.hasOwn(field.names!, each));
  return scope ? { ...field, name: field.names[scope] } : field;
}
