import type { Context } from '#lib/api';
import type { OrderChange } from '../change/order-change.js';
import type { Actor, HistoryData, HistoryDetails } from './history-data.js';

function actorOf({ section, caller }: Context): Actor {
  if (section === 'shop') return caller ? { type: 'customer', id: caller.id } : { type: 'guest' };
  if (caller?.apiKey) return { type: 'api_key', ...caller.apiKey };
  return caller ? { type: 'administrator', id: caller.id, name: caller.email } : { type: 'system' };
}

/** Notes what the caller has done. It is written with the order's row. */
export function recordHistory(
  { order, context }: OrderChange,
  type: HistoryData['type'],
  { units, ...details }: HistoryDetails = {},
): void {
  const counts = units?.map(({ itemId, variantCode, count, amount }) => ({ itemId, variantCode, count, amount }));
  const entry = { type, at: new Date().toISOString(), actor: actorOf(context), ...details, units: counts };
  order.historyData = [...order.historyData, entry];
}
