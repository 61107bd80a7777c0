import type { OperationKind } from '../../declare/controllers.js';
import type { Guard } from '../../access/rule.js';
import { plural, snakeCase } from '../../model/conventions.js';
import type { OperationModel } from '../../model/operation-model.js';

const VERBS: Record<OperationKind, string> = {
  list: 'List',
  get: 'Get',
  post: 'Create',
  put: 'Update',
  patch: 'Update',
  delete: 'Delete',
};

const wordsOf = ({ model }: OperationModel): string => snakeCase(model.shortName).replaceAll('_', ' ');

const withArticle = (words: string): string => `${/^([aeio]|un[^i]|u[^ns])/.test(words) ? 'an' : 'a'} ${words}`;

/** `Shop: product variant`, unless the operation has tags of its own. */
export function tagsOf(operation: OperationModel): readonly string[] {
  if (operation.tags?.length) return operation.tags;
  return [`${operation.section === 'shop' ? 'Shop' : 'Admin'}: ${wordsOf(operation)}`];
}

export function describeTag(operation: OperationModel): string {
  const reader = operation.section === 'shop' ? 'a storefront sees' : 'administrators manage';
  return operation.model.description ?? `The ${plural(wordsOf(operation))} that ${reader}.`;
}

/** `List promotion coupons`, `Get a promotion coupon`. */
export function summaryOf(operation: OperationModel): string {
  const { summary, kind } = operation;
  return summary ?? `${VERBS[kind]} ${(kind === 'list' ? plural : withArticle)(wordsOf(operation))}`;
}

export const onlyWhen = (verb: string, guard: Guard | undefined): string | undefined =>
  guard && `${verb} only when ${guard.description}.`;

export const deprecation = (reason: string | undefined): string | undefined => reason && `Deprecated: ${reason}`;

/** A `description` of the parts that there are, if any. */
export function described(...parts: (string | false | undefined)[]): { description?: string } {
  const description = parts.filter(Boolean).join(' ');
  return description ? { description } : {};
}
