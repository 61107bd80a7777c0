import {
  GraphQLID,
  type GraphQLInputFieldConfig,
  GraphQLInputObjectType,
  type GraphQLInputType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLString,
} from 'graphql';
import { badRequest, type FieldModel, type OperationModel, type ResourceModel, writableFields } from '#lib/api';
import type { Row } from '../execution/connection.js';
import { Namespace, pascalCase } from './names.js';
import { Json, scalarOf } from './scalars.js';

interface Value {
  readonly type: GraphQLInputType;
  /** From what GraphQL was given, other than null, to what REST takes. */
  readonly convert?: (given: never) => unknown;
}

export interface Body {
  readonly fields: Record<string, GraphQLInputFieldConfig>;
  /** What was left out stays out, so an update is partial. */
  readonly read: (given: Row) => Record<string, unknown>;
}

/** The input fields for an operation's body. What a row needs is left to validation, which names every violation. */
export class BodyInput {
  constructor(
    private readonly operation: OperationModel,
    private readonly typeNames: Namespace,
  ) {}

  build(owner: string, names: Namespace): Body {
    const { command, model, method, uriVariables } = this.operation;
    const hasBody = method !== 'DELETE' && (command !== undefined || model.goesByGroups);
    const root = command ?? model;
    const parents = Object.values(uriVariables).map((path) => path.split('.')[0]);
    const fields = this.fieldsOf(root).filter(({ relation, property }) => !relation || !parents.includes(property));
    return this.object(hasBody ? fields : [], owner, [root], names);
  }

  private fieldsOf(model: ResourceModel): FieldModel[] {
    const { command } = this.operation;
    return writableFields(model, this.operation).filter(({ relation }) => !(command && relation?.stored));
  }

  private object(fields: FieldModel[], owner: string, path: ResourceModel[], names: Namespace): Body {
    const entries = fields.map((field) => ({
      field,
      name: names.claim(field.name, `_${field.name}`),
      ...this.value(field, owner, path),
    }));
    const config = ({ field, type }: (typeof entries)[number]): GraphQLInputFieldConfig =>
      field.required && !field.nullable
        ? { type: new GraphQLNonNull(type), description: field.description }
        : { type, description: field.description, deprecationReason: field.deprecated };
    return {
      fields: Object.fromEntries(entries.map((entry) => [entry.name, config(entry)])),
      read: (given) =>
        Object.fromEntries(
          entries
            .filter(({ name }) => Object.hasOwn(given, name))
            .map(({ name, field, convert }) => [
              field.name,
              convert && given[name] !== null ? convert(given[name] as never) : given[name],
            ]),
        ),
    };
  }

  private value(field: FieldModel, owner: string, path: ResourceModel[]): Value {
    const { relation, identifies, keyBy } = field;
    if (!relation) return { type: identifies ? GraphQLID : scalarOf(field) };
    const isObject = (relation.owned || this.operation.command) && !path.includes(relation.target);
    if (!isObject) return { type: keyBy ? Json : relation.many ? list(GraphQLID) : GraphQLID };
    const { type, read } = this.nested(field, owner + pascalCase(field.name), path);
    if (!relation.many) return { type, convert: read };
    return { type: list(type), convert: (rows: Row[]) => (keyBy ? keyed(field, rows, read) : rows.map(read)) };
  }

  private nested(field: FieldModel, owner: string, path: ResourceModel[]): Pick<Body, 'read'> & Value {
    const { section, command, kind } = this.operation;
    const { keyBy } = field;
    const { target } = field.relation!;
    const hasId = !command && kind !== 'post' && target.iri[section] !== undefined;
    const others = this.fieldsOf(target).filter(({ property }) => property !== keyBy);
    const body = this.object(others, owner, [...path, target], new Namespace(['id', keyBy ?? 'id']));
    const fields = {
      ...(hasId && { id: { type: GraphQLID, description: 'The entry to change. Leave it out for a new one.' } }),
      ...(keyBy && { [keyBy]: { type: new GraphQLNonNull(GraphQLString) } }),
      ...body.fields,
    };
    if (Object.keys(fields).length === 0) return { type: Json, read: () => ({}) };
    return {
      type: new GraphQLInputObjectType({ name: this.typeNames.claim(`${owner}NestedInput`), fields }),
      read: (given) => ({ ...(given.id != null && { '@id': given.id }), ...body.read(given) }),
    };
  }
}

const list = (type: GraphQLInputType): GraphQLInputType => new GraphQLList(new GraphQLNonNull(type));

/** GraphQL has no objects with free keys, so each row of the list carries its own. */
function keyed({ name, keyBy }: FieldModel, rows: readonly Row[], read: Body['read']): object {
  const entries = new Map(rows.map((row) => [row[keyBy!] as string, read(row)]));
  if (entries.size < rows.length) throw badRequest(`"${name}" has two entries with the same ${keyBy}.`);
  return Object.fromEntries(entries);
}
