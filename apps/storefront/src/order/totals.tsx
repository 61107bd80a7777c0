import type { ReactNode } from 'react';
import { useMoney } from '../layout/shop.js';
import type { Order } from './order.js';

export function Totals({ order }: { order: Order }): ReactNode {
  const money = useMoney(order.currencyCode);
  const { itemsTotal, orderPromotionTotal, shippingTotal, taxExcludedTotal, taxIncludedTotal, total } = order;
  // The API's totals overlap: those of items and shipping hold their own discounts and tax. These rows add up.
  const items = order.items.reduce((sum, { unitPrice, quantity }) => sum + unitPrice * quantity, 0);
  const taxOnItems = itemsTotal - items - orderPromotionTotal;
  const shipping = shippingTotal - (taxExcludedTotal - taxOnItems);
  const other = total - itemsTotal - shippingTotal;
  const row = (label: string, cents: number, className?: string) => (
    <tr className={className}>
      <th scope="row">{label}</th>
      <td>{money(cents)}</td>
    </tr>
  );

  return (
    <table className="totals" aria-label="Totals" aria-live="polite">
      <tbody>
        {row('Items', items)}
        {orderPromotionTotal !== 0 && row('Discount', orderPromotionTotal)}
        {order.shipments.length > 0 && row('Shipping', shipping)}
        {other !== 0 && row('Other charges', other)}
        {taxExcludedTotal !== 0 && row('Tax', taxExcludedTotal)}
        {row('Total', total, 'total')}
        {taxIncludedTotal !== 0 && row('Included tax', taxIncludedTotal, 'quiet')}
      </tbody>
    </table>
  );
}
