import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Database } from '#lib/platform';
import { constraintsOf } from '../input/constraints.js';
import type { OperationModel } from '../model/operation-model.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { comparable, parserFor } from '../sql/values.js';
import type { Offer } from './offer.js';

const PARAMETER = '_suffix';

const endsInVariable = ({ route }: OperationModel): boolean => route.template.endsWith('}');

/** The patterns of an operation's routes. A variable at the end takes in a suffix by itself. */
export function patternsOf(operation: OperationModel, offer: Offer): string[] {
  const pattern = operation.route.template.replace(/\{([^}]+)\}/g, ':$1');
  if (endsInVariable(operation)) return [pattern];
  return [pattern, `${pattern}.:${PARAMETER}(^(?:${[...offer.byName.keys()].join('|')})$)`];
}

/** Tells a format's suffix from the end of an identifier, such as the slug `mug.html`. */
@Injectable()
export class Suffixes {
  constructor(private readonly database: Database) {}

  /** Takes the suffix off the request's URL and variables, so that no IRI carries it. */
  async take(operation: OperationModel, offer: Offer, request: FastifyRequest): Promise<string | undefined> {
    const variables = request.params as Record<string, string | undefined>;
    const [path] = request.url.split('?', 1);
    const inVariable = endsInVariable(operation);
    const suffix = inVariable ? /[^/]\.(\w+)$/.exec(path)?.[1] : variables[PARAMETER];
    if (suffix === undefined || !offer.byName.has(suffix)) return undefined;
    if (inVariable) {
      const variable = operation.route.variables.at(-1)!;
      const isAcceptable = offer.negotiate(request.headers.accept, suffix) !== undefined;
      if (await this.isIdentifier(variables[variable]!, operation, isAcceptable)) return undefined;
      variables[variable] = variables[variable]!.slice(0, -suffix.length - 1);
    } else Reflect.deleteProperty(variables, PARAMETER);
    request.raw.url = path.replace(/\.[^./]*$/, '') + request.url.slice(path.length);
    return suffix;
  }

  /**
   * A row that has the whole text wins. The database is asked only if a valid row could have it, so not for a number,
   * nor for a code unless the answer would otherwise be a 406.
   */
  private async isIdentifier(text: string, operation: OperationModel, isAcceptable: boolean): Promise<boolean> {
    const { model, uriVariables, route } = operation;
    const stored = storedAt(model, uriVariables[route.variables.at(-1)!]);
    if (!stored) return !isAcceptable;
    const { owner, field } = stored;
    const { type, parse } = parserFor(field);
    if (text.includes('\0') || parse(text) === undefined) return false;
    const patterns = constraintsOf(owner)
      .get(field)!
      .filter(({ name }) => name === 'matches');
    if (isAcceptable && patterns.some(({ check }) => check(text, {}))) return false;
    const column = comparable(`"${field.column!.databaseName}"`, type);
    const probe = `select from ${owner.table} where ${column} = $1 limit 1`;
    return (await this.database.query(probe, [text])).length > 0;
  }
}

/** The column at the end of a property path. */
function storedAt(model: ResourceModel, path = ''): { owner: ResourceModel; field: FieldModel } | undefined {
  const [head, ...rest] = path.split('.');
  if (!model.has(head)) return undefined;
  const field = model.field(head);
  if (rest.length > 0) return field.relation && storedAt(field.relation.target, rest.join('.'));
  return field.column ? { owner: model, field } : field.via === undefined ? undefined : storedAt(model, field.via);
}
