import { plainKey } from '../merge.js';
import type { ConfigPath } from '../origins.js';

export interface Entry {
  readonly path: ConfigPath;
  /** Undefined for a map or a list. */
  readonly value: unknown;
  readonly line: number;
}

const plain = (step: string | number): string | undefined => (typeof step === 'string' ? plainKey(step) : undefined);

function sharedSteps(
  a: ConfigPath,
  b: ConfigPath,
  isSame: (a: string | number, b: string | number) => boolean,
): number {
  const differing = a.findIndex((step, index) => index >= b.length || !isSame(step, b[index]));
  return differing < 0 ? a.length : differing;
}

/**
 * The line that accounts best for a value of the merged result, whose path may not be in the file: a list's indexes
 * count inherited entries, and a setting such as `crud` or `removeGroups` has its effect elsewhere.
 */
export function lineOf(entries: readonly Entry[], path: ConfigPath, value: unknown): number | undefined {
  const rankOf = (entry: Entry): number[] => [
    sharedSteps(entry.path, path, (a, b) => plain(a) === plain(b)),
    Number(value !== undefined && entry.value === value),
    sharedSteps(entry.path, path, Object.is),
    -entry.path.length,
  ];
  let best: { line?: number; rank: number[] } = { rank: [0, Infinity] };
  for (const entry of entries) {
    const rank = rankOf(entry);
    const deciding = rank.findIndex((figure, index) => figure !== best.rank[index]);
    if (rank[deciding] > best.rank[deciding]) best = { line: entry.line, rank };
  }
  return best.line;
}
