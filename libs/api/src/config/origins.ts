import { UserError } from '#lib/settings';
import { isTree } from './merge.js';

/** Keys of maps, and indexes of lists. */
export type ConfigPath = readonly (string | number)[];

export interface Setting {
  readonly path: ConfigPath;
  readonly value: unknown;
  /** `config/api/product.yaml:12`, or a place in code. */
  readonly origin: string;
}

const keyOf = (path: ConfigPath): string => JSON.stringify(path);

function* leavesOf(value: unknown, path: ConfigPath = []): Generator<[ConfigPath, unknown]> {
  const entries = Array.isArray(value) ? [...value.entries()] : isTree(value) ? Object.entries(value) : [];
  if (entries.length === 0) yield [path, value];
  for (const [key, inner] of entries) yield* leavesOf(inner, [...path, key]);
}

function valueAt(tree: unknown, path: ConfigPath): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], tree);
}

const isEmpty = (value: unknown): boolean => (Array.isArray(value) || isTree(value)) && Object.keys(value).length === 0;

/** The keys and list entries that `before` has and `after` has not. */
function* lostFrom(before: unknown, after: unknown, path: ConfigPath = []): Generator<[ConfigPath, unknown]> {
  if (before === after) return;
  if (Array.isArray(before) && Array.isArray(after)) {
    for (const [index, entry] of (before as unknown[]).entries()) {
      const isCopied = Array.isArray(entry) || isTree(entry);
      if (!isCopied && !after.includes(entry)) yield [[...path, index], entry];
    }
  } else if (isTree(before) && isTree(after)) {
    for (const [key, value] of Object.entries(before)) {
      if (after[key] !== undefined) yield* lostFrom(value, after[key], [...path, key]);
      else if (value !== undefined) yield [[...path, key], value];
    }
  }
}

/** Remembers where each value that is not built in came from. */
export class Origins {
  /** What was taken out, with the value that it had. */
  readonly removals: Setting[] = [];
  private settings = new Map<string, Setting>();

  /** `originOf` is asked about each value that `after` has and `before` had not. */
  record(before: unknown, after: unknown, originOf: (path: ConfigPath, value: unknown) => string): void {
    const settings = new Map<string, Setting>();
    for (const [path, value] of leavesOf(after)) {
      const former = this.formerPath(before, after, path, value);
      const origin = former ? this.settings.get(keyOf(former))?.origin : originOf(path, value);
      if (origin !== undefined) settings.set(keyOf(path), { path, value, origin });
    }
    this.settings = settings;
    for (const [path, value] of lostFrom(before, after))
      this.removals.push({ path, value, origin: originOf(path, value) });
  }

  /** Undefined for what is built in. */
  of(path: ConfigPath): string | undefined {
    return this.settings.get(keyOf(path))?.origin;
  }

  under(prefix: ConfigPath): Setting[] {
    return [...this.settings.values()].filter(({ path }) => prefix.every((key, index) => path[index] === key));
  }

  /**
   * Says where a mistake was made: at the setting that the message quotes, else at the first below one of `paths`.
   * A mistake in built-in definitions or in decorators stays the error that it is.
   */
  blame(paths: readonly ConfigPath[], error: Error): Error {
    if (error instanceof UserError) return error;
    const suspects = paths.flatMap((path) => this.under(path));
    const quoted = /"([^"]+)"/.exec(error.message)?.[1];
    const names = ({ path, value }: Setting): unknown[] => [value, ...String(path.at(-1)).split('.'), ...path];
    const culprit = suspects.find((setting) => names(setting).includes(quoted)) ?? suspects.at(0);
    return culprit ? new UserError(`${culprit.origin}: ${error.message}`, { cause: error }) : error;
  }

  /** An entry moves up in its list when one before it is taken out. */
  private formerPath(before: unknown, after: unknown, path: ConfigPath, value: unknown): ConfigPath | undefined {
    const was = valueAt(before, path);
    if (was === value || (isEmpty(was) && isEmpty(value))) return path;
    const parent = path.slice(0, -1);
    const [list, now] = [valueAt(before, parent), valueAt(after, parent)];
    const hasShrunk = Array.isArray(list) && Array.isArray(now) && now.length < list.length;
    return hasShrunk && list.includes(value) ? [...parent, list.indexOf(value)] : undefined;
  }
}
