import { type Adjustment, sameAdjustment, sameAdjustments, type UnitRun } from '#lib/pricing';
import { isIssued, isShiftable, issueId, ordinalOf, shiftId } from './unit-ids.js';

export interface UnitAdjustment extends Adjustment {
  readonly id: string;
}

/** Identical consecutive units. The ids are those of the first. */
export interface Run extends UnitRun<UnitAdjustment> {
  readonly id: string;
  readonly shipmentId: number | null;
}

export const lengthOf = (runs: readonly UnitRun[]): number => runs.reduce((sum, { count }) => sum + count, 0);

/** The `count` units of a run from its unit number `from` on. */
export function partOf(run: Run, from: number, count: number): Run {
  if (from === 0) return count === run.count ? run : { ...run, count };
  const adjustments = run.adjustments.map((adjustment) => ({ ...adjustment, id: shiftId(adjustment.id, from) }));
  return { id: shiftId(run.id, from), count, shipmentId: run.shipmentId, adjustments };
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

/** Drops units from the end, or adds bare ones there. */
export function resized(runs: readonly Run[], quantity: number, key: string): readonly Run[] {
  const length = lengthOf(runs);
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
  const sized = resized(runs, lengthOf(priced), key);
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
