import type { Including, Member, Result } from '#lib/client';

export type Customer = Member<'sylius_api_admin_customer_get_collection'>;
export type Order = Including<Member<'sylius_api_admin_order_get_collection'>, { customer: Customer }>;
export type Summary = Result<'cartwright_api_admin_order_get_unit_summary'>;
export type Line = Summary['items'][number];

export const lineName = ({ productName, variantName, variantCode }: Line): string =>
  [...new Set([productName ?? variantCode, variantName])].filter(Boolean).join(', ');

/** Like `2 × Mug, Chalk; 1 × Apron`. */
export const unitsText = (units: { itemId: number; count: number }[], { items }: Summary): string =>
  units
    .map(({ itemId, count }) => `${count.toLocaleString()} × ${lineName(items.find(({ id }) => id === itemId)!)}`)
    .join('; ');
