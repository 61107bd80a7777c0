import type { FastifyReply } from 'fastify';
import {
  type DocumentNode,
  execute,
  ExecutableDefinitionsRule,
  type FormattedExecutionResult,
  getOperationAST,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  LoneAnonymousOperationRule,
  NoFragmentCyclesRule,
  OperationTypeNode,
  OverlappingFieldsCanBeMergedRule,
  specifiedRules,
  UniqueFragmentNamesRule,
  UniqueOperationNamesRule,
  validate,
  type ValidationRule,
} from 'graphql';
import { ApiError } from '#lib/api';
import { describeFailure } from '../http/failures.js';
import type { GraphqlRequest } from '../http/graphql-request.js';
import { measure } from '../limits/measure.js';
import { parseDocument } from '../limits/parse-document.js';
import { buildSchema } from '../schema/build-schema.js';
import type { SectionApi } from '../schema/section-api.js';

/** These take time in proportion to the document, so they may run before it has been measured. */
const STRUCTURE_RULES = [
  ExecutableDefinitionsRule,
  LoneAnonymousOperationRule,
  UniqueOperationNamesRule,
  UniqueFragmentNamesRule,
  NoFragmentCyclesRule,
];
/** The last compares fields in pairs, so it only sees what has passed all the others. */
const STAGES = [
  specifiedRules.filter((rule) => rule !== OverlappingFieldsCanBeMergedRule),
  [OverlappingFieldsCanBeMergedRule],
];
const MAX_ERRORS = 10;

/** Answers the GraphQL requests of one section. */
export class Executor {
  private readonly schema: GraphQLSchema;

  constructor(private readonly api: SectionApi) {
    this.schema = buildSchema(api);
  }

  async execute(request: GraphqlRequest, reply: FastifyReply): Promise<FormattedExecutionResult> {
    let document: DocumentNode;
    try {
      document = this.prepare(request, reply);
    } catch (error) {
      const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
      if (!errors.every((each) => each instanceof GraphQLError)) throw error;
      return { errors: errors.map(formatted) };
    }
    const { schema } = this;
    const { data, errors } = await execute({
      schema,
      document,
      variableValues: request.variables,
      contextValue: reply,
    });
    return { errors: errors?.map(formatted), data };
  }

  /** The chosen operation with its fragments, valid and within the limits. The rest of the document is dropped. */
  private prepare({ query, variables, operationName, mayMutate }: GraphqlRequest, reply: FastifyReply): DocumentNode {
    const whole = parseDocument(query, this.api.settings);
    this.check(whole, STRUCTURE_RULES);
    const operation = getOperationAST(whole, operationName);
    if (!operation) throw new GraphQLError('Name one of the operations of the document in "operationName".');
    if (operation.operation !== OperationTypeNode.QUERY && !mayMutate) {
      void reply.header('allow', 'POST');
      throw new ApiError(405, `Send a ${operation.operation} by POST.`);
    }
    // To ignore it would let a client believe that it can safely try again.
    if (operation.operation === OperationTypeNode.MUTATION && 'idempotency-key' in reply.request.headers) {
      throw new GraphQLError('An Idempotency-Key is honoured by the REST operations only. Nothing was done.');
    }
    const document = { ...whole, definitions: [operation, ...measure(whole, operation, variables, this.api.settings)] };
    for (const rules of STAGES) this.check(document, rules);
    return document;
  }

  private check(document: DocumentNode, rules: readonly ValidationRule[]): void {
    const errors = validate(this.schema, document, rules, { maxErrors: MAX_ERRORS });
    if (errors.length > 0) throw new AggregateError(errors);
  }
}

/** An error without a path is about the document or its variables. */
function formatted(error: GraphQLError): GraphQLFormattedError {
  const { path, originalError } = error;
  // The library itself objects at a field when a variable turns out to be null where that may not be.
  const isInArguments = originalError instanceof GraphQLError && originalError.nodes !== undefined;
  if (!path || isInArguments) return { ...error.toJSON(), extensions: { status: 400 } };
  return { ...error.toJSON(), ...describeFailure(originalError) };
}
