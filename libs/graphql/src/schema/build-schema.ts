import { assertValidSchema, GraphQLObjectType, GraphQLSchema, specifiedScalarTypes } from 'graphql';
import type { OperationModel } from '#lib/api';
import { addressOf } from './addresses.js';
import { lowerFirst, Namespace, pascalCase } from './names.js';
import { ResourceTypes } from './resource-types.js';
import { type RootField, RootFields } from './root-fields.js';
import { mutationName, queryName } from './root-names.js';
import type { SectionApi } from './section-api.js';

const OWN_TYPES = ['Query', 'Mutation', 'Node', 'PageInfo', 'PaginationInfo', 'Long', 'JSON'];

/** A file cannot travel in a GraphQL request, and a query must give something. */
function isOffered({ uploads, method, sendsResource, returns, extraProperties }: OperationModel): boolean {
  return extraProperties?.graphql !== false && !uploads && (method !== 'GET' || sendsResource || returns !== undefined);
}

/** A query for each GET of the section, and a mutation for each of its other operations. */
export function buildSchema(api: SectionApi): GraphQLSchema {
  const { section, models, plans } = api;
  const all = models.operations.filter((operation) => operation.section === section);
  const operations = all.filter(isOffered);
  const typeNames = new Namespace([...OWN_TYPES, ...specifiedScalarTypes.map(({ name }) => name)]);
  const views = operations.filter(({ sendsResource }) => sendsResource).map((operation) => plans.of(operation).view);
  const types = new ResourceTypes(section, views, typeNames);
  const resources = [...new Set([...types.models, ...all.map(({ model }) => model)])];
  const roots = new RootFields(api, types, typeNames);
  const items = operations.filter((each) => each.sendsResource && models.itemOperation(each.model, section) === each);

  const queries: Record<string, RootField> = { node: roots.node(items) };
  const mutations: Record<string, RootField> = {};
  const names = new Namespace(Object.keys(queries));
  for (const operation of operations) {
    const { method, kind, returns, sendsArray, extraProperties } = operation;
    const address = addressOf(operation, resources);
    const chosen = extraProperties?.graphql;
    const usual = (method === 'GET' ? queryName : mutationName)(operation, address);
    const name = names.claim(typeof chosen === 'string' ? chosen : usual, lowerFirst(pascalCase(operation.name)));
    const root = { operation, address, name };
    if (method !== 'GET') mutations[name] = roots.mutation(root);
    else queries[name] = (kind === 'list' || sendsArray) && !returns ? roots.list(root) : roots.item(root);
  }

  const schema = new GraphQLSchema({
    query: new GraphQLObjectType({ name: 'Query', fields: queries }),
    mutation: Object.keys(mutations).length > 0 ? new GraphQLObjectType({ name: 'Mutation', fields: mutations }) : null,
  });
  assertValidSchema(schema);
  return schema;
}
