import { invalid } from '#lib/api';
import { byLine, type Lot, partOfLot } from './lots.js';
import { countOf } from './runs.js';
import type { CountChoice, UnitChoice } from './unit-choice.js';
import { isShiftable, ordinalOf, stemOf } from './unit-ids.js';

/** Which units an operation can take. */
export interface Eligibility {
  /** Finishes the sentence "Only units that are … can be chosen". */
  readonly described: string;
  readonly accepts: (lot: Lot) => boolean;
  /** A count takes the lowest ranks first, and within a rank the first units of the line. */
  readonly rank: (lot: Lot) => number;
}

/** The chosen units, none of them twice. Ids are served before counts. A choice that cannot be met in full is a 422. */
export function chooseUnits(lots: readonly Lot[], choice: UnitChoice, eligibility: Eligibility): Lot[] {
  if (choice === 'all') return lots.filter(eligibility.accepts);
  const named = namedPositions(lots, choice, eligibility);
  const chosen: Lot[] = [];
  const left = new Map<string, Lot[]>();
  for (const [{ id }, line] of byLine(lots)) {
    const rest = line.filter(eligibility.accepts).flatMap((lot) => takePositions(lot, named.get(lot), chosen));
    left.set(
      String(id),
      rest.sort((a, b) => eligibility.rank(a) - eligibility.rank(b)),
    );
  }
  choice.forEach((entry, index) => {
    if (typeof entry === 'string') return;
    const line = left.get(entry.itemId);
    if (!line) throw invalid(`units[${index}].item`, 'The order has no such item.');
    const fits = (lot: Lot): boolean => entry.state === undefined || lot.state === entry.state;
    const available = countOf(line.filter(fits));
    if (available < (entry.count ?? 1)) throw tooFew(index, entry, available, eligibility);
    left.set(entry.itemId, takeCount(line, entry.count ?? available, fits, chosen));
  });
  return chosen;
}

const tooFew = (index: number, { state }: CountChoice, available: number, { described }: Eligibility): Error =>
  invalid(
    `units[${index}].count`,
    `Only units that are ${described} can be chosen, and this item has ${available}${state ? ` that are ${state}` : ''}.`,
  );

function namedPositions(
  lots: readonly Lot[],
  choice: Exclude<UnitChoice, 'all'>,
  { accepts, described }: Eligibility,
): Map<Lot, Set<number>> {
  const find = finderOf(lots);
  const named = new Map<Lot, Set<number>>();
  choice.forEach((id, index) => {
    if (typeof id !== 'string') return;
    const refuse = (message: string): Error => invalid(`units[${index}]`, message);
    const found = find(id);
    if (!found) throw refuse('The order has no such unit.');
    if (!accepts(found.lot)) throw refuse(`Only units that are ${described} can be chosen.`);
    const positions = named.get(found.lot) ?? new Set();
    if (positions.has(found.position)) throw refuse('This unit is named twice.');
    named.set(found.lot, positions.add(found.position));
  });
  return named;
}

/** Looks only at the lots whose ids start alike, so that many ids in an order of many lines stay cheap. */
function finderOf(lots: readonly Lot[]): (id: string) => { lot: Lot; position: number } | undefined {
  const partsOf = (id: string): [string, number] => (isShiftable(id) ? [stemOf(id), ordinalOf(id)] : [`"${id}`, 0]);
  const byStem = new Map<string, { lot: Lot; first: number }[]>();
  for (const lot of lots) {
    const [stem, first] = partsOf(lot.id);
    (byStem.get(stem) ?? byStem.set(stem, []).get(stem)!).push({ lot, first });
  }
  return (id) => {
    const [stem, ordinal] = partsOf(id);
    // Ordinals are 32 bits, and wrap round.
    const placeAfter = (first: number): number => (ordinal - first) >>> 0;
    const found = byStem.get(stem)?.find(({ lot, first }) => placeAfter(first) < lot.count);
    return found && { lot: found.lot, position: found.lot.start + placeAfter(found.first) };
  };
}

// These two add what they take to `taken`, and give back the rest.

function takePositions(lot: Lot, positions: ReadonlySet<number> | undefined, taken: Lot[]): Lot[] {
  if (!positions) return [lot];
  const rest: Lot[] = [];
  let next = lot.start;
  for (const start of [...positions].filter((position) => !positions.has(position - 1)).sort((a, b) => a - b)) {
    if (start > next) rest.push(partOfLot(lot, next, start - next));
    for (next = start; positions.has(next);) next++;
    taken.push(partOfLot(lot, start, next - start));
  }
  const end = lot.start + lot.count;
  return next < end ? [...rest, partOfLot(lot, next, end - next)] : rest;
}

function takeCount(line: readonly Lot[], count: number, fits: (lot: Lot) => boolean, taken: Lot[]): Lot[] {
  const rest: Lot[] = [];
  let wanted = count;
  for (const lot of line) {
    const part = fits(lot) ? Math.min(wanted, lot.count) : 0;
    wanted -= part;
    if (part > 0) taken.push(partOfLot(lot, lot.start, part));
    if (part < lot.count) rest.push(part === 0 ? lot : partOfLot(lot, lot.start + part, lot.count - part));
  }
  return rest;
}

/** As `chooseUnits`, for an operation that is nothing without units. */
export function chooseSomeUnits(lots: readonly Lot[], choice: UnitChoice, eligibility: Eligibility): Lot[] {
  const chosen = chooseUnits(lots, choice, eligibility);
  if (chosen.length === 0)
    throw invalid('units', `Choose at least one of the units that are ${eligibility.described}.`);
  return chosen;
}
