import type { FastifyRequest } from 'fastify';
import { asRecord, badRequest, checkValues, isRecord } from '#lib/api';

export interface GraphqlRequest {
  readonly query: string;
  readonly variables: Readonly<Record<string, unknown>>;
  readonly operationName: string | undefined;
  readonly mayMutate: boolean;
}

/** Reads the JSON body of a POST, or the query string of a GET. */
export function readRequest({ method, body, query: parameters }: FastifyRequest, maxNesting: number): GraphqlRequest {
  const isPost = method === 'POST';
  const given = isPost ? body : parameters;
  if (!isRecord(given)) throw badRequest('Send one JSON object with "query", and "variables" if it has any.');
  const { query, operationName = null } = given;
  if (typeof query !== 'string' || query === '') throw badRequest('"query" must be a GraphQL document.');
  if (operationName !== null && typeof operationName !== 'string') throw badRequest('"operationName" must be text.');
  const variables = asRecord((typeof given.variables === 'string' ? decoded(given.variables) : given.variables) ?? {});
  if (!variables) throw badRequest('"variables" must be a JSON object.');
  checkValues(variables, maxNesting);
  return { query, variables, operationName: operationName || undefined, mayMutate: isPost };
}

function decoded(text: string): unknown {
  try {
    return text === '' ? undefined : JSON.parse(text);
  } catch (error) {
    throw badRequest(`"variables" is not valid JSON: ${(error as Error).message}`);
  }
}
