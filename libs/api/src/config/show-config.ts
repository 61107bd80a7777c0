import { UserError } from '#lib/settings';
import type { Definitions } from '../model/definitions.js';
import { unknownName } from '../model/unknown-name.js';
import { isTree } from './merge.js';
import type { ConfigPath, Setting } from './origins.js';

type Merged = Pick<Definitions, 'drafts' | 'origins'>;

/** A value as data: code is given by the name that it has. */
function readable(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(readable);
  if (isTree(value)) {
    const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
    return Object.fromEntries(entries.map(([key, inner]) => [key, readable(inner)]));
  }
  if (typeof value === 'function') return /^[A-Z]/.test(value.name) ? `<${value.name}>` : '<code>';
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if ('id' in value && typeof value.id === 'string') return value.id;
  return readable(value.constructor.name === 'Object' ? () => {} : value.constructor);
}

function scopeOf({ drafts }: Merged, resource: string | undefined): ConfigPath {
  if (resource === undefined) return [];
  if (Object.hasOwn(drafts.resources, resource)) return [resource];
  throw new UserError(unknownName('resource', resource, Object.keys(drafts.resources)));
}

const keysOf = (path: ConfigPath): string => path.filter((step) => typeof step === 'string').join('.');
const isEntry = (path: ConfigPath): boolean => typeof path.at(-1) === 'number';
const valueText = (value: unknown): string => JSON.stringify(readable(value));

function removalsIn({ origins }: Merged, [resource]: ConfigPath): Setting[] {
  return origins.removals.filter(({ path }) => resource === undefined || path[0] === resource);
}

const removal = ({ path, value, origin }: Setting): string =>
  `${origin}: ${keysOf(path)} ${isEntry(path) ? `loses ${valueText(value)}` : 'is removed'}`;

/** The merged definitions as YAML, with the origin of each value that configuration has set. */
export async function showConfig(merged: Merged, resource?: string): Promise<string> {
  const { Document, isCollection, isScalar } = await import('yaml');
  const { drafts, origins } = merged;
  const scope = scopeOf(merged, resource);
  const resources = Object.entries(drafts.resources).filter(([name]) => (resource ?? name) === name);
  const shown = resources.map(([name, draft]): [string, object] => [name, { ...draft, class: undefined }]);
  const document = new Document(readable({ ...drafts.global, ...Object.fromEntries(shown) }));
  for (const { path, origin } of origins.under([])) {
    const node = document.getIn(path, true);
    if (isScalar(node) || isCollection(node)) node.comment = ` ${origin}`;
  }
  document.commentBefore = ' A value without a comment is declared by the decorators of its class or controller.';
  document.comment = removalsIn(merged, scope)
    .map((setting) => ` ${removal(setting)}`)
    .join('\n');
  return document.toString({ lineWidth: 0 }).trimEnd();
}

/** One line for each value that configuration has set or removed. */
export function showChanges(merged: Merged, resource?: string): string {
  const scope = scopeOf(merged, resource);
  const added = merged.origins
    .under(scope)
    .map(
      ({ path, value, origin }) => `${origin}: ${keysOf(path)} ${isEntry(path) ? 'gains' : 'is'} ${valueText(value)}`,
    );
  const lines = [...added, ...removalsIn(merged, scope).map(removal)];
  return lines.sort(new Intl.Collator('en', { numeric: true }).compare).join('\n') || 'Configuration changes nothing.';
}
