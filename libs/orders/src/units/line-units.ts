import { INTEGER, listOf, objectOf, STRING } from '#lib/api';
import type { Span } from './runs.js';

/** How many units of one line a step was about. It is plain data, as it is stored and shown. */
export interface LineCount {
  readonly itemId: number;
  readonly variantCode: string;
  readonly count: number;
  /** What they cost, after their share of discounts and tax. */
  readonly amount: number;
}

export interface LineUnits extends LineCount {
  /** Which they are. `id` is that of a span's first unit. */
  readonly spans: readonly (Span & { readonly id: string })[];
}

const counted = { itemId: INTEGER, variantCode: STRING, count: INTEGER, amount: INTEGER };
const span = objectOf({ id: STRING, start: INTEGER, count: INTEGER });

export const lineCountsSchema = listOf(objectOf(counted));
export const lineUnitsSchema = listOf(objectOf({ ...counted, spans: listOf(span) }));
