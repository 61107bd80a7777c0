import type { Refund } from '../refund/refund.entity.js';
import type { LineUnits } from '../units/line-units.js';

/** The order events of working by the unit. A refund that completes at once is `refunded` without being requested. */
export type UnitEvent =
  | { readonly type: 'units_cancelled'; readonly units: readonly LineUnits[] }
  | { readonly type: 'units_returned'; readonly units: readonly LineUnits[]; readonly restocked: boolean }
  | { readonly type: 'refund_requested'; readonly refund: Refund }
  | { readonly type: 'refunded'; readonly refund: Refund }
  | { readonly type: 'refund_failed'; readonly refund: Refund };
