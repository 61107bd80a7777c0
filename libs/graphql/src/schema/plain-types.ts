import { type GraphQLFieldConfigMap, GraphQLList, GraphQLObjectType, type GraphQLOutputType } from 'graphql';
import { isRecord, type JsonSchema } from '#lib/api';
import type { Row } from '../execution/connection.js';
import { Namespace, pascalCase } from './names.js';
import { Json, scalarNamed } from './scalars.js';

export const ownValue = (row: Row, key: string): unknown => (Object.hasOwn(row, key) ? row[key] : undefined);

/** The properties of a schema that describes an object by naming them all. */
export function propertiesOf({ properties, additionalProperties }: JsonSchema): Record<string, JsonSchema> | undefined {
  const isClosed = isRecord(properties) && Object.keys(properties).length > 0 && !additionalProperties;
  return isClosed ? (properties as Record<string, JsonSchema>) : undefined;
}

/** Types for what is no resource and has only a JSON Schema: tokens, statistics, facets. */
export class PlainTypes {
  private readonly known = new Map<object, GraphQLObjectType>();

  constructor(private readonly typeNames: Namespace) {}

  of(schema: JsonSchema, name: string): GraphQLOutputType {
    const types = [schema.type].flat().filter((type) => type !== 'null');
    if (types.length !== 1) return Json;
    if (types[0] === 'array') return new GraphQLList(isRecord(schema.items) ? this.of(schema.items, name) : Json);
    const properties = propertiesOf(schema);
    if (!properties) return scalarNamed(types[0]);
    let type = this.known.get(properties);
    if (!type) {
      const own = this.typeNames.claim(name);
      this.known.set(properties, (type = new GraphQLObjectType({ name: own, fields: this.fields(properties, own) })));
    }
    return type;
  }

  fields(
    properties: Readonly<Record<string, JsonSchema>>,
    owner: string,
    names = new Namespace(),
  ): GraphQLFieldConfigMap<Row, unknown> {
    const fields: GraphQLFieldConfigMap<Row, unknown> = {};
    for (const [key, schema] of Object.entries(properties).filter(([key]) => !key.startsWith('@'))) {
      fields[names.claim(key)] = {
        type: this.of(schema, owner + pascalCase(key)),
        description: schema.description as string | undefined,
        resolve: (row) => ownValue(row, key),
      };
    }
    return fields;
  }
}
