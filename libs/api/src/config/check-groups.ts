import { UserError } from '#lib/settings';
import { operationKinds } from '../declare/controllers.js';
import { EVERYWHERE } from '../declare/groups.js';
import { sections } from '../declare/types.js';
import type { Drafts } from '../model/drafts.js';
import { unknownName } from '../model/unknown-name.js';
import { isTree } from './merge.js';
import type { ConfigPath, Origins, Setting } from './origins.js';

/** The keys of `defaults` that hold settings. Under others, such as `extraProperties`, the shop chooses the names. */
const HOLDING_GROUPS: readonly unknown[] = [...sections, ...operationKinds, 'mercure'];

/** Whether the path leads into the groups of a resource's field, operation or defaults. */
function isInGroups([resource, part, name, setting]: ConfigPath, { resources }: Drafts): boolean {
  if (!Object.hasOwn(resources, resource) || (setting !== 'groups' && setting !== 'writeGroups')) return false;
  return part === 'fields' || part === 'operations' || (part === 'defaults' && HOLDING_GROUPS.includes(name));
}

/** Every key and text in a tree. Any setting of an operation may name a group. */
function wordsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(wordsIn);
  return isTree(value) ? Object.entries(value).flatMap(([key, inner]) => [key, ...wordsIn(inner)]) : [];
}

/**
 * A group needs two ends: a field that is in it, and an operation that uses it. With one it is a slip of the pen.
 * `generated` are the origins whose groups need not be used, and `implied` the groups that operations get by default.
 */
export function checkGroups(drafts: Drafts, origins: Origins, generated: string[], implied: string[]): void {
  const groups = origins
    .under([])
    .filter(({ path, origin }) => isInGroups(path, drafts) && !generated.includes(origin))
    .filter(({ value }) => typeof value === 'string' && value !== EVERYWHERE);
  if (groups.length === 0) return;
  const resources = Object.values(drafts.resources);
  const held = resources.flatMap(({ fields }) => Object.values(fields).flatMap((field) => field.groups ?? []));
  const used = [...implied, ...wordsIn([drafts.global, resources.map((each) => ({ ...each, fields: [] }))])];

  const otherEnds = ({ path }: Setting): string[] => {
    if (path[1] === 'fields') return used;
    const { fields } = drafts.resources[path[0]];
    const isUngrouped = Object.values(fields).every((field) => !field.groups?.length);
    return isUngrouped ? used : [...held, ...wordsIn(resources.map(({ normalizers }) => normalizers))];
  };
  for (const setting of groups) {
    const [group, known] = [setting.value as string, otherEnds(setting)];
    if (known.includes(group)) continue;
    const lack = setting.path[1] === 'fields' ? 'No operation uses it.' : 'No field is in it.';
    throw new UserError(`${setting.origin}: ${unknownName('group', group, known)} ${lack}`);
  }
}
