import {
  GraphQLBoolean,
  GraphQLError,
  GraphQLFloat,
  GraphQLInt,
  GraphQLScalarType,
  GraphQLString,
  Kind,
} from 'graphql';
import type { FieldModel } from '#lib/api';

function wholeNumber(value: unknown): number {
  if (!Number.isSafeInteger(value)) throw new GraphQLError('A Long is a whole number of at most 53 bits.');
  return value as number;
}

export const Long = new GraphQLScalarType({
  name: 'Long',
  description: 'A whole number of up to 53 bits, such as an amount in cents. It travels as a JSON number.',
  serialize: wholeNumber,
  parseValue: wholeNumber,
  parseLiteral: (node) => wholeNumber(node.kind === Kind.INT ? Number(node.value) : undefined),
});

export const Json = new GraphQLScalarType({
  name: 'JSON',
  description: 'Any JSON value, as the REST API has it.',
});

const SCALARS: Readonly<Partial<Record<string, GraphQLScalarType>>> = {
  string: GraphQLString,
  datetime: GraphQLString,
  integer: Long,
  number: GraphQLFloat,
  boolean: GraphQLBoolean,
};

const NARROW_COLUMNS: readonly unknown[] = [Number, 'smallint', 'int', 'int2', 'int4', 'integer'];

/** For a type of the kernel or of JSON Schema. */
export const scalarNamed = (type: unknown): GraphQLScalarType => SCALARS[String(type)] ?? Json;

/** Only a column can vouch that its numbers fit into an `Int`. */
export function scalarOf({ type, column, get }: FieldModel): GraphQLScalarType {
  return type === 'integer' && !get && NARROW_COLUMNS.includes(column?.type) ? GraphQLInt : scalarNamed(type);
}
