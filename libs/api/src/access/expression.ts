import type * as Cel from '@marcbachmann/cel-js';
import { lazily } from '#lib/platform';
import type { Class } from '../declare/types.js';
import type { Caller, RequestContext } from '../context/context.js';
import type { Entity } from '../model/entity.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import type { Guard } from './rule.js';

/** All that an expression sees of an entity or of the caller: copies of the values that it names. */
class Row {
  readonly #identity: string;

  constructor(resource: Class, values: Entity) {
    this.#identity = `${resource.name} ${String(values.id)}`;
    Object.assign(this, values);
  }

  is(other: Row): boolean {
    return this.#identity === other.#identity;
  }
}

/** Evaluation is synchronous, so one variable can tell `is_granted` who is asking. */
let asking: Caller | null = null;

const library = lazily<typeof Cel>('@marcbachmann/cel-js');
let environment: Cel.Environment | undefined;

const createEnvironment = (): Cel.Environment =>
  new (library().Environment)()
    .registerType('Row', Row)
    .registerOperator('Row == Row', (a: Row, b: Row) => a.is(b))
    .registerFunction('is_granted(string): bool', (role: string) => asking?.roles.includes(role) ?? false)
    .registerVariable('user', 'dyn')
    .registerVariable('object', 'dyn')
    .registerVariable('channel', 'dyn')
    .registerVariable('parameters', 'map');

/** A CEL expression. One that cannot be evaluated, as `user` cannot for a visitor, does not hold. */
export function compileExpression(text: string, model: ResourceModel): Guard {
  environment ??= createEnvironment();
  const { valid, type, error } = environment.check(text);
  if (!valid) throw new Error(`the expression "${text}" is not valid: ${error!.message.split('\n')[0]}`);
  if (type !== 'bool' && type !== 'dyn') throw new Error(`the expression "${text}" is neither true nor false.`);
  const evaluate = environment.parse(text);
  const needs = [...new Set(pathsIn(evaluate.ast).map((path) => fieldPath(model, path)))];
  const copy = copier(model, needs);
  return {
    needs,
    description: `\`${text}\``,
    test(context, object) {
      asking = context.caller;
      try {
        return evaluate({ ...variablesOf(context), ...(object && { object: copy(object) }) }) === true;
      } catch (failure) {
        if (failure instanceof library().EvaluationError) return false;
        throw failure;
      }
    },
  };
}

function variablesOf({ caller, channel, parameters }: RequestContext): Entity {
  const variables = { channel: channel?.code ?? null, parameters };
  if (!caller) return variables;
  const { resource, id, email, verified, roles } = caller;
  return { ...variables, user: new Row(resource, { id: BigInt(id), email, verified, roles }) };
}

const isNode = (value: unknown): value is Cel.ASTNode => typeof value === 'object' && value !== null && 'op' in value;

function chainOf(node: Cel.ASTNode): string[] | undefined {
  if (node.op === 'id') return node.args === 'object' ? [] : undefined;
  return node.op === '.' ? chainOf(node.args[0])?.concat(node.args[1]) : undefined;
}

/** Each `object.a.b` of a syntax tree. */
function pathsIn(tree: unknown): string[][] {
  if (Array.isArray(tree)) return tree.flatMap(pathsIn);
  if (!isNode(tree)) return [];
  const chain = chainOf(tree);
  return chain ? [chain] : pathsIn(tree.args);
}

/** What follows a JSON field leads into its value. */
function fieldPath(model: ResourceModel, [head = 'id', ...rest]: string[]): string {
  const { relation } = model.field(head);
  return relation && rest.length > 0 ? `${head}.${fieldPath(relation.target, rest)}` : head;
}

function copier(model: ResourceModel, paths: readonly string[]): (entity: Entity) => Row {
  const heads = new Set([...(model.has('id') ? ['id'] : []), ...paths.map((path) => path.split('.')[0])]);
  const readers = [...heads].map((head) => {
    const below = paths.filter((path) => path.startsWith(`${head}.`)).map((path) => path.slice(head.length + 1));
    return { head, convert: converter(model.field(head), below) };
  });
  return (entity) => {
    const values: Entity = {};
    for (const { head, convert } of readers) {
      // What was not loaded stays unknown, which is not the same as null.
      if (entity[head] !== undefined) values[head] = entity[head] === null ? null : convert(entity[head] as never);
    }
    return new Row(model.class, values);
  };
}

function converter({ relation, type }: FieldModel, below: readonly string[]): (value: never) => unknown {
  if (!relation) return type === 'integer' ? BigInt : (value) => value;
  const copy = copier(relation.target, below);
  return relation.many ? (rows: Entity[]) => rows.map(copy) : copy;
}
