import { instantiate } from '#lib/api';
import { decidePayment, type PricedCart, type PricedLine, type PricedShipment, priceCart } from '#lib/pricing';
import type { OrderItem } from '../item/order-item.entity.js';
import { Payment } from '../payment/payment.entity.js';
import { Shipment } from '../shipment/shipment.entity.js';
import { factsOf } from './loaded-order.js';
import type { OrderChange } from './order-change.js';
import { servesChannel } from './trade-rules.js';

/** Prices the cart with the pure function, and lays the result over its entities. */
export async function reprice(change: OrderChange): Promise<void> {
  const { order, rules } = change;
  const { lines, shipment, adjustments, promotions, ...totals } = priceCart(
    factsOf(change),
    rules.pricing,
    change.registry,
  );
  Object.assign(order, totals);
  order.adjustmentsData = adjustments;
  order.promotions = promotions.map((code) => rules.promotions.find(code)!);
  settleShipment(change, shipment);
  settlePayment(change, totals);
  // Units name their shipment, so a new one needs its id now.
  if (order.shipments.some(({ id }) => id === undefined)) await change.changes.assignIds();
  const shipmentId = order.shipments.at(0)?.id ?? null;
  order.items.forEach((item, index) => settleItem(item, lines[index], shipmentId));
}

function settleItem(item: OrderItem, { units, adjustments, ...figures }: PricedLine, shipmentId: number | null): void {
  Object.assign(item, figures);
  item.adjustmentsData = adjustments;
  item.units.reprice(units, shipmentId);
}

function settleShipment({ order, rules, changes }: OrderChange, priced: PricedShipment | null): void {
  for (const surplus of order.shipments.splice(priced ? 1 : 0)) changes.remove(surplus);
  if (!priced) return;
  const shipment = (order.shipments[0] ??= changes.insert(instantiate(Shipment, { order })));
  shipment.method = rules.shippingMethods.find(priced.methodCode)!;
  shipment.adjustmentsData = priced.adjustments;
}

function settlePayment({ order, rules, changes }: OrderChange, { total }: Pick<PricedCart, 'total'>): void {
  const open = order.payments.filter(({ state }) => state === 'cart');
  const method = rules.paymentMethods.all.find((candidate) => servesChannel(candidate, order.channel));
  const decision = decidePayment({ total, hasCartPayment: open.length > 0, defaultMethodCode: method?.code ?? null });
  if (decision.action === 'update') open.at(-1)!.amount = decision.amount;
  if (decision.action === 'create') {
    const { currencyCode } = order;
    order.payments.push(changes.insert(instantiate(Payment, { order, method, currencyCode, amount: decision.amount })));
  }
  if (decision.action === 'remove') {
    for (const payment of open) changes.remove(payment);
    order.payments = order.payments.filter((payment) => !open.includes(payment));
  }
}
