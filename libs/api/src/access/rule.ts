import type { RequestContext } from '../context/context.js';
import type { Entity } from '../model/entity.js';
import type { ResourceModel } from '../model/resource-model.js';
import { compileExpression } from './expression.js';

export interface CodeRule<T = never> {
  /** The property paths that `test` reads of the row. Without them it is asked about the caller alone. */
  readonly needs?: readonly string[];
  /** Completes "Only when …" in the documentation. */
  readonly description?: string;
  test(context: RequestContext, object: T): boolean;
}

/** An expression such as `is_granted('ROLE_ADMIN') || object.owner == user`, or the same in code. */
export type Rule<T = never> = string | CodeRule<T>;

/** A rule, compiled for one resource. */
export interface Guard {
  /** Empty if the rule is about the caller alone. */
  readonly needs: readonly string[];
  readonly description: string;
  test(context: RequestContext, object?: Entity): boolean;
}

export function compileRule(rule: Rule, model: ResourceModel): Guard {
  if (typeof rule === 'string') return compileExpression(rule, model);
  const { needs = [], description = "the shop's own rule allows it" } = rule;
  for (const path of needs) model.fieldAt(path);
  // A rule about a row does not hold where there is no row to ask about.
  const test: Guard['test'] = (context, object) =>
    (object !== undefined || needs.length === 0) && rule.test(context, object as never);
  return { needs, description, test };
}

function combine(guards: readonly Guard[], word: 'and' | 'or'): Guard | undefined {
  if (guards.length < 2) return guards.at(0);
  return {
    needs: guards.flatMap(({ needs }) => needs),
    description: guards.map(({ description }) => `(${description})`).join(` ${word} `),
    test: (context, object) => guards[word === 'and' ? 'every' : 'some']((guard) => guard.test(context, object)),
  };
}

export const anyOf = (guards: readonly Guard[]): Guard | undefined => combine(guards, 'or');

export const allOf = (guards: readonly (Guard | undefined)[]): Guard | undefined =>
  combine(
    guards.filter((guard) => guard !== undefined),
    'and',
  );
