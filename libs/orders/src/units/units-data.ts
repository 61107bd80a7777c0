import { NO_DETAILS } from '#lib/pricing';
import { type Marks, partOf, type Run, type UnitAdjustment } from './runs.js';
import { isShiftable, issueId } from './unit-ids.js';

// The format of `order_item.units_data`. Only the subscriber uses these conversions.

export interface AdjustmentData extends Partial<UnitAdjustment> {
  readonly type: string;
  readonly amount: number;
  /** The id of the run's first unit. */
  readonly orderItemUnit?: string;
}

/** A run. Without `count` it is one unit, so the plain form with an element for each unit is this form too. */
export interface RunData extends Marks {
  readonly id?: string;
  readonly count?: number;
  readonly shipmentId?: number | null;
  readonly adjustments?: readonly AdjustmentData[];
}

export const lacksIds = (data: readonly RunData[]): boolean =>
  data.some(({ id, adjustments }) => id == null || adjustments?.some((adjustment) => adjustment.id == null));

/** A missing id follows from the item's key and the unit's position, so it is the same at every load. */
export function toRuns(data: readonly RunData[], key: string): Run[] {
  const runs: Run[] = [];
  let position = 0;
  for (const element of data) {
    const run = toRun(element, position, key);
    if (run.count > 1 && ![run, ...run.adjustments].every(({ id }) => isShiftable(id))) {
      // No further ids follow from such an id, so it stays with the first unit alone.
      const adjustments = element.adjustments?.map((adjustment) => ({ ...adjustment, id: undefined }));
      runs.push(
        partOf(run, 0, 1),
        toRun({ ...element, id: undefined, count: run.count - 1, adjustments }, position + 1, key),
      );
    } else runs.push(run);
    position += run.count;
  }
  return runs;
}

const marksOf = ({ withdrawn, settlement }: Marks): Marks => ({
  ...(withdrawn && { withdrawn }),
  ...(settlement && { settlement }),
});

function toRun(element: RunData, position: number, key: string): Run {
  const { id, count, shipmentId, adjustments } = element;
  if (count != null && !(Number.isSafeInteger(count) && count > 0))
    throw new RangeError(`units_data has a run of ${count} units.`);
  return {
    id: id == null ? issueId(key, 0, position) : String(id),
    count: count ?? 1,
    shipmentId: shipmentId ?? null,
    ...marksOf(element),
    adjustments: (adjustments ?? []).map((adjustment, index) => ({
      id: adjustment.id == null ? issueId(key, index + 1, position) : String(adjustment.id),
      type: adjustment.type,
      label: adjustment.label ?? null,
      amount: adjustment.amount,
      neutral: adjustment.neutral ?? false,
      locked: adjustment.locked ?? false,
      originCode: adjustment.originCode ?? null,
      details: adjustment.details ?? NO_DETAILS,
    })),
  };
}

/** What has its usual value is left out. */
export function toData(runs: readonly Run[]): RunData[] {
  return runs.map((run) => ({
    id: run.id,
    count: run.count,
    shipmentId: run.shipmentId,
    ...marksOf(run),
    adjustments: run.adjustments.map(({ locked, originCode, details, ...adjustment }) => ({
      ...adjustment,
      ...(locked && { locked }),
      ...(originCode !== null && { originCode }),
      ...(Object.keys(details).length > 0 && { details }),
      orderItemUnit: run.id,
    })),
  }));
}
