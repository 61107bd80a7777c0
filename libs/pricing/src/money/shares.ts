import { type Cents, exact } from './cents.js';

/** `count` consecutive entries that get `amount` each. A split is a list of these that covers all entries in order. */
export interface Share {
  readonly count: number;
  readonly amount: Cents;
}

export interface Weighted {
  readonly count: number;
  readonly weight: number;
  /** Whether cents left over by rounding may land here. */
  readonly takesRemainder: boolean;
}

export interface Capped {
  readonly count: number;
  /** The most that each entry can take. */
  readonly room: Cents;
}

/** Splits `amount` over `count` units. The first units carry the odd cents. */
export function splitEvenly(amount: Cents, count: number): Share[] {
  const odd = amount % count;
  const each = (amount - odd) / count;
  if (odd === 0) return [{ count, amount: each }];
  return [
    { count: Math.abs(odd), amount: each + Math.sign(odd) },
    { count: count - Math.abs(odd), amount: each },
  ];
}

/**
 * Splits `amount` (not negative) in proportion to the weights, halves rounding down, and settles what rounding left
 * over a cent per entry from the first on. At most one run is cut, so entries of count 1 keep their index.
 */
export function splitByWeight(amount: Cents, entries: readonly Weighted[]): Share[] {
  let sum = 0;
  for (const { count, weight } of entries) sum += count * weight;
  exact(sum);

  let remainder = amount;
  const rounded = entries.map(({ count, weight }) => {
    const share = weight === 0 ? 0 : proportion(amount, weight, sum);
    remainder -= exact(count * share);
    return share;
  });

  const shares: Share[] = [];
  const cent = Math.sign(remainder);
  let left = Math.abs(remainder);
  entries.forEach(({ count, takesRemainder }, index) => {
    const share = rounded[index];
    const settled = takesRemainder && share + cent >= 0 ? Math.min(left, count) : 0;
    left -= settled;
    if (settled > 0) shares.push({ count: settled, amount: share + cent });
    if (settled < count) shares.push({ count: count - settled, amount: share });
  });
  return shares;
}

function proportion(amount: Cents, weight: number, sum: number): Cents {
  const product = amount * weight;
  if (Number.isSafeInteger(product)) {
    const rest = product % sum;
    return (product - rest) / sum + (2 * rest > sum ? 1 : 0);
  }
  const big = BigInt(amount) * BigInt(weight);
  const divisor = BigInt(sum);
  return Number(big / divisor) + (2n * (big % divisor) > divisor ? 1 : 0);
}

/**
 * Splits `amount` (not negative) evenly, with no entry over its room. The cents that the caps cut off go round the
 * entries that still have room, one each from the first on. What fits nowhere is dropped.
 */
export function splitWithinRoom(amount: Cents, entries: readonly Capped[]): Share[] {
  const even = splitEvenly(
    amount,
    entries.reduce((sum, entry) => sum + entry.count, 0),
  );
  const parts: { count: number; room: Cents; amount: Cents }[] = [];
  let left = amount;
  overlay(entries, even, (count, { room }, share) => {
    parts.push({ count, room, amount: Math.min(share, room) });
    left -= count * Math.min(share, room);
  });

  // Each pass deals as many whole rounds as fit, which fills a run or leaves less than a round.
  while (left > 0) {
    const open = parts.filter((part) => part.amount < part.room);
    if (open.length === 0) break;
    const units = open.reduce((sum, part) => sum + part.count, 0);
    if (left >= units) {
      const rounds = open.reduce((most, part) => Math.min(most, part.room - part.amount), Math.floor(left / units));
      for (const part of open) part.amount += rounds;
      left -= rounds * units;
      continue;
    }
    for (const part of open) {
      if (left === 0) break;
      if (left < part.count) {
        parts.splice(parts.indexOf(part) + 1, 0, { ...part, count: part.count - left });
        part.count = left;
      }
      part.amount += 1;
      left -= part.count;
    }
  }
  return parts;
}

/** Walks runs and shares of the same entries together, visiting each stretch in which neither changes. */
export function overlay<Run extends { readonly count: number }>(
  runs: readonly Run[],
  shares: readonly Share[],
  visit: (count: number, run: Run, amount: Cents) => void,
): void {
  let index = -1;
  let leftInShare = 0;
  for (const run of runs) {
    for (let leftInRun = run.count; leftInRun > 0;) {
      while (leftInShare === 0) leftInShare = shares[++index].count;
      const count = Math.min(leftInRun, leftInShare);
      visit(count, run, shares[index].amount);
      leftInRun -= count;
      leftInShare -= count;
    }
  }
}
