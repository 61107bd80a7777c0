import type { OperationConfig } from '../config/config-types.js';
import type { OperationKind } from '../declare/controllers.js';
import { groupsOf } from '../declare/groups.js';
import type { Class, Section } from '../declare/types.js';
import type { ResourceDraft } from './drafts.js';

export const snakeCase = (name: string): string => name.replace(/(?<=[a-z0-9])(?=[A-Z])/g, '_').toLowerCase();

export const plural = (words: string): string =>
  `${words.replace(/(?<=[^aeiou])y$/, 'ie').replace(/(?<=[sxz]|[cs]h)$/, 'e')}s`;

export const operationName = (prefix: string, section: Section, subject: string, kind: OperationKind): string =>
  `${prefix}_${section}_${subject}_${kind === 'list' ? 'get_collection' : kind}`;

/** The groups that an operation has by its resource's name, its section and its kind. */
export function usualGroups(
  target: Class,
  section: Section,
  kind: OperationKind,
  isPlain: boolean,
): Record<'groups' | 'writeGroups', string[]> {
  const { index, show, create, update } = groupsOf(snakeCase(target.name))[section];
  const updates = kind === 'put' || (kind === 'patch' && isPlain);
  return { groups: kind === 'list' ? index : show, writeGroups: kind === 'post' ? create : updates ? update : [] };
}

/** Of the usual groups, those that the resource has fields in. Without any, `defaults` decide. */
export function heldGroups(
  resource: ResourceDraft,
  section: Section,
  kind: OperationKind,
  isPlain: boolean,
): OperationConfig {
  const isHeld = ([group]: string[]): boolean =>
    Object.values(resource.fields).some(({ groups }) => groups?.includes(group));
  const usual = Object.entries(usualGroups(resource.class, section, kind, isPlain));
  return Object.fromEntries(usual.filter(([, groups]) => isHeld(groups)));
}
