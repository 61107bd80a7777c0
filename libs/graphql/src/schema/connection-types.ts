import {
  GraphQLBoolean,
  type GraphQLFieldConfigArgumentMap,
  type GraphQLFieldConfigMap,
  GraphQLInt,
  GraphQLList,
  type GraphQLNamedOutputType,
  GraphQLNonNull,
  GraphQLObjectType,
  type GraphQLOutputType,
  GraphQLString,
} from 'graphql';
import type { Row } from '../execution/connection.js';
import type { Namespace } from './names.js';
import { Long } from './scalars.js';

const FLAG = { type: new GraphQLNonNull(GraphQLBoolean) };
const TOTAL = { type: Long, description: 'Null for a list that is not counted.' };

const PageInfo = new GraphQLObjectType({
  name: 'PageInfo',
  fields: {
    startCursor: { type: GraphQLString },
    endCursor: { type: GraphQLString },
    hasNextPage: FLAG,
    hasPreviousPage: FLAG,
  },
});

const PaginationInfo = new GraphQLObjectType({
  name: 'PaginationInfo',
  fields: {
    itemsPerPage: { type: new GraphQLNonNull(GraphQLInt) },
    lastPage: { type: Long },
    totalCount: TOTAL,
    hasNextPage: FLAG,
  },
});

export const sliceArguments: GraphQLFieldConfigArgumentMap = {
  first: { type: GraphQLInt },
  after: { type: GraphQLString },
  last: { type: GraphQLInt },
  before: { type: GraphQLString },
  page: { type: GraphQLInt, description: 'Pages by number, from 1, in place of cursors.' },
  itemsPerPage: { type: GraphQLInt },
};

export const listOf = (type: GraphQLNamedOutputType): GraphQLOutputType =>
  new GraphQLNonNull(new GraphQLList(new GraphQLNonNull(type)));

/** The fields of a Relay connection, and those of a numbered page. */
export function connectionFields(
  node: GraphQLNamedOutputType,
  isKeyed: boolean,
  typeNames: Namespace,
): GraphQLFieldConfigMap<Row, unknown> {
  const edge = new GraphQLObjectType({
    name: typeNames.claim(`${node.name}Edge`),
    fields: {
      cursor: { type: new GraphQLNonNull(GraphQLString) },
      node: { type: new GraphQLNonNull(node) },
      ...(isKeyed && { key: { type: GraphQLString, description: "The row's key in its list, such as its locale." } }),
    },
  });
  return {
    totalCount: TOTAL,
    edges: { type: listOf(edge) },
    pageInfo: { type: new GraphQLNonNull(PageInfo) },
    collection: { type: listOf(node), description: 'The nodes without their edges.' },
    paginationInfo: { type: new GraphQLNonNull(PaginationInfo) },
  };
}
