import { type Adjustment, sameAdjustment, sameAdjustments, type UnitRun } from '#lib/pricing';
import { isIssued, isShiftable, issueId, ordinalOf, shiftId } from './unit-ids.js';

export interface UnitAdjustment extends Adjustment {
  readonly id: string;
}

/** What has become of a unit's price, other than being due or paid. A waived one was never charged. */
export const SETTLEMENTS = ['waived', 'refunding', 'refunded'] as const;
export type Settlement = (typeof SETTLEMENTS)[number];

/** What a unit gains after the checkout. Whether it has been sent is for its shipment to say. */
export interface Marks {
  readonly withdrawn?: 'cancelled' | 'returned';
  readonly settlement?: Settlement;
}

/** `count` units of a line, from its unit number `start` on. */
export interface Span {
  readonly start: number;
  readonly count: number;
}

/** Identical consecutive units. The ids are those of the first. */
export interface Run extends UnitRun<UnitAdjustment>, Marks {
  readonly id: string;
  readonly shipmentId: number | null;
}

/** How many units these runs, spans or lots hold. */
export const countOf = (runs: readonly { count: number }[]): number => runs.reduce((sum, { count }) => sum + count, 0);

/** The `count` units of a run from its unit number `from` on. */
export function partOf(run: Run, from: number, count: number): Run {
  if (from === 0) return count === run.count ? run : { ...run, count };
  const adjustments = run.adjustments.map((adjustment) => ({ ...adjustment, id: shiftId(adjustment.id, from) }));
  return { ...run, id: shiftId(run.id, from), count, adjustments };
}

/** The units from `start` up to `end`. */
export function sliceRuns(runs: readonly Run[], start: number, end = Infinity): Run[] {
  const parts: Run[] = [];
  let position = 0;
  for (const run of runs) {
    const [from, to] = [Math.max(start - position, 0), Math.min(end - position, run.count)];
    if (from < to) parts.push(partOf(run, from, to - from));
    position += run.count;
    if (position >= end) break;
  }
  return parts;
}

/** Changes the units of spans that do not overlap, in one pass. */
export function patched(runs: readonly Run[], spans: readonly Span[], patch: Partial<Run>): Run[] {
  const waiting = spans.toSorted((a, b) => b.start - a.start);
  const result: Run[] = [];
  let position = 0;
  for (const run of runs) {
    for (let used = 0; used < run.count;) {
      const span = waiting.at(-1);
      const inside = span !== undefined && span.start <= position;
      const edge = span ? span.start + (inside ? span.count : 0) : Infinity;
      const part = partOf(run, used, Math.min(run.count - used, edge - position));
      result.push(inside ? { ...part, ...patch } : part);
      used += part.count;
      position += part.count;
      if (inside && position === edge) waiting.pop();
    }
  }
  return joined(result);
}

/** Drops units from the end, or adds bare ones there. */
export function resized(runs: readonly Run[], quantity: number, key: string): readonly Run[] {
  const length = countOf(runs);
  if (quantity <= length) return quantity === length ? runs : sliceRuns(runs, 0, quantity);
  const issued = runs.filter(({ id }) => isIssued(id, key));
  const next = issued.reduce((highest, { id, count }) => Math.max(highest, ordinalOf(id) + count), length);
  return [...runs, { id: issueId(key, 0, next), count: quantity - length, shipmentId: null, adjustments: [] }];
}

/**
 * Gives a run that starts at `position` these adjustments. Their ids follow from where they stand, so that runs can
 * join again; only one that was stored under somebody else's id keeps that.
 */
export function withAdjustments(run: Run, adjustments: readonly Adjustment[], position: number, key: string): Run {
  const foreign = run.adjustments.filter(({ id }) => !isIssued(id, key));
  const identified = adjustments.map((adjustment, index) => {
    const known = foreign.findIndex(
      ({ type, originCode }) => type === adjustment.type && originCode === adjustment.originCode,
    );
    return { ...adjustment, id: known < 0 ? issueId(key, index + 1, position) : foreign.splice(known, 1)[0].id };
  });
  return { ...run, adjustments: identified };
}

/** Joins neighbours whose units are alike and whose ids follow on. */
export function joined(runs: readonly Run[]): Run[] {
  const result: Run[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    if (last && continues(last, run)) result[result.length - 1] = { ...last, count: last.count + run.count };
    else result.push(run);
  }
  return result;
}

function continues(run: Run, next: Run): boolean {
  const follows = (id: string, nextId: string): boolean => isShiftable(id) && shiftId(id, run.count) === nextId;
  return (
    run.shipmentId === next.shipmentId &&
    run.withdrawn === next.withdrawn &&
    run.settlement === next.settlement &&
    run.adjustments.length === next.adjustments.length &&
    run.adjustments.every((adjustment, index) => {
      const other = next.adjustments[index];
      return sameAdjustment(adjustment, other) && follows(adjustment.id, other.id);
    }) &&
    follows(run.id, next.id)
  );
}

/** Lays priced runs over the stored ones. Every unit keeps its id, and when nothing differs the array is the same. */
export function repriced(
  runs: readonly Run[],
  priced: readonly UnitRun[],
  shipmentId: number | null,
  key: string,
): readonly Run[] {
  const result: Run[] = [];
  const sized = resized(runs, countOf(priced), key);
  let changed = sized !== runs;
  let [index, used, position] = [0, 0, 0];
  for (const { count, adjustments } of priced) {
    for (const end = position + count; position < end;) {
      let part = partOf(sized[index], used, Math.min(sized[index].count - used, end - position));
      if (part.shipmentId !== shipmentId || !sameAdjustments(part.adjustments, adjustments)) {
        part = withAdjustments({ ...part, shipmentId }, adjustments, position, key);
        changed = true;
      }
      result.push(part);
      position += part.count;
      used += part.count;
      if (used === sized[index].count) [index, used] = [index + 1, 0];
    }
  }
  return changed ? joined(result) : runs;
}
