import {
  type GraphQLFieldConfig,
  type GraphQLFieldConfigMap,
  GraphQLID,
  GraphQLInterfaceType,
  type GraphQLNamedOutputType,
  GraphQLNonNull,
  GraphQLObjectType,
} from 'graphql';
import type { FieldModel, ResourceModel, Section, View, ViewField } from '#lib/api';
import { nestedConnection, type Row, rowOf } from '../execution/connection.js';
import type { SliceArguments } from '../execution/slices.js';
import { connectionFields, sliceArguments } from './connection-types.js';
import { legalName, type Namespace } from './names.js';
import { ownValue } from './plain-types.js';
import { Json, scalarOf } from './scalars.js';

const ID = { type: new GraphQLNonNull(GraphQLID), description: 'The IRI.', resolve: (row: Row) => row['@id'] };

export const Node = new GraphQLInterfaceType({ name: 'Node', fields: { id: { type: ID.type } } });

/** `id` is the IRI, so the stored one moves aside. */
const fieldName = ({ name }: FieldModel): string => (name === 'id' ? '_id' : legalName(name));

interface Resource {
  readonly name: string;
  /** All that any operation shows of it, by their names in GraphQL. */
  readonly fields: Map<string, FieldModel>;
  isKeyed?: boolean;
  type?: GraphQLNamedOutputType;
  connection?: GraphQLObjectType;
  connectionFields?: GraphQLFieldConfigMap<Row, unknown>;
}

/** One object type for each resource of a section. Its fields are nullable, as a rule may withhold any. */
export class ResourceTypes {
  private readonly resources = new Map<ResourceModel, Resource>();

  constructor(
    private readonly section: Section,
    views: readonly View[],
    private readonly typeNames: Namespace,
  ) {
    for (const view of views) this.learn(view);
  }

  get models(): ResourceModel[] {
    return [...this.resources.keys()];
  }

  nameOf(model: ResourceModel): string {
    return this.resourceOf(model).name;
  }

  /** The field of a view that stands behind a field of its resource's type. */
  shownIn({ model, fields }: View, name: string): ViewField | undefined {
    const declared = this.resourceOf(model).fields.get(name);
    return declared && fields.find(({ field }) => isAlike(field, declared));
  }

  of(model: ResourceModel): GraphQLNamedOutputType {
    const resource = this.resourceOf(model);
    const isNode = model.iri[this.section] !== undefined;
    // GraphQL has no object without fields.
    if (!isNode && resource.fields.size === 0) return Json;
    return (resource.type ??= new GraphQLObjectType<Row>({
      name: resource.name,
      description: model.description,
      interfaces: isNode ? [Node] : [],
      fields: () => ({
        ...(isNode && { id: ID }),
        ...Object.fromEntries([...resource.fields].map(([name, field]) => [name, this.field(field)])),
      }),
    }));
  }

  connectionOf(model: ResourceModel): GraphQLObjectType {
    const resource = this.resourceOf(model);
    return (resource.connection ??= new GraphQLObjectType({
      name: this.typeNames.claim(`${resource.name}CursorConnection`),
      fields: this.connectionFieldsOf(model),
    }));
  }

  connectionFieldsOf(model: ResourceModel): GraphQLFieldConfigMap<Row, unknown> {
    const resource = this.resourceOf(model);
    return (resource.connectionFields ??= connectionFields(this.of(model), resource.isKeyed ?? false, this.typeNames));
  }

  private field(field: FieldModel): GraphQLFieldConfig<Row, unknown, SliceArguments> {
    const { name, relation, description, deprecated: deprecationReason } = field;
    const about = { description, deprecationReason };
    if (!relation) return { ...about, type: scalarOf(field), resolve: (row) => ownValue(row, name) };
    const { target, many } = relation;
    if (!many) return { ...about, type: this.of(target), resolve: (row) => rowOf(ownValue(row, name)) };
    return {
      ...about,
      type: this.connectionOf(target),
      args: sliceArguments,
      resolve: (row, given) => nestedConnection(ownValue(row, name), given),
    };
  }

  private learn({ model, fields }: View): void {
    const known = this.resourceOf(model).fields;
    for (const { field, embedded } of fields) {
      if (!known.has(fieldName(field))) known.set(fieldName(field), field);
      if (field.relation) this.resourceOf(field.relation.target).isKeyed ||= field.keyBy !== undefined;
      if (embedded) this.learn(embedded);
    }
  }

  private resourceOf(model: ResourceModel): Resource {
    let resource = this.resources.get(model);
    if (!resource) {
      const name = this.typeNames.claim(model.shortName, model.declaredBy.name);
      this.resources.set(model, (resource = { name, fields: new Map() }));
    }
    return resource;
  }
}

/** Two groups may give one name to different fields. */
function isAlike(one: FieldModel, other: FieldModel): boolean {
  return (
    one.name === other.name &&
    one.type === other.type &&
    one.relation?.target === other.relation?.target &&
    one.relation?.many === other.relation?.many
  );
}
