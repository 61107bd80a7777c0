import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import type { HttpClient } from '../support/index.js';

export type Graphql = ReturnType<typeof graphqlOf>;

/** GraphQL in one section, as the caller that `http` is. */
export function graphqlOf(http: HttpClient, section: 'shop' | 'admin') {
  async function ask(query: string, variables?: object) {
    const url = `/api/v2/${section}/graphql`;
    const { status, body, text } = await http.post(url, { query, variables }, { 'content-type': 'application/json' });
    if (status !== 200) throw new Error(`GraphQL answered with ${status}: ${text}`);
    return body;
  }

  /** The data of an operation that must succeed. */
  async function data(query: string, variables?: object) {
    const { data, errors } = await ask(query, variables);
    if (errors) throw new Error(`${query}\n${JSON.stringify(errors)}`);
    return data;
  }

  /** The first error of an operation that must fail. */
  async function error(query: string, variables?: object) {
    const { errors } = await ask(query, variables);
    return { message: errors?.[0].message, ...errors?.[0].extensions };
  }

  return { ask, data, error, schema: async () => buildClientSchema(await data(getIntrospectionQuery())) };
}

export const codesOf = ({ collection }: { collection: { code: string }[] }) => collection.map(({ code }) => code);
