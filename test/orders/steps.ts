import { type HttpClient, succeeded } from '../support/index.js';
import { ADMIN_API } from '../support/paths.js';

export interface Placed {
  tokenValue: string;
  total: number;
  items: { id: number }[];
  shipments: { id: number }[];
  payments: { id: number }[];
}

/** What an administrator does to one order. A number stands for so many units of its first line. */
export function stepsOn(admin: HttpClient, order: Placed) {
  const url = `${ADMIN_API}/orders/${order.tokenValue}`;
  const payment = `${ADMIN_API}/payments/${order.payments[0]?.id}`;
  const shipment = (id = order.shipments[0].id) => `${ADMIN_API}/shipments/${id}`;
  const chosen = (units: unknown) => ({
    units: typeof units === 'number' ? [{ item: order.items[0].id, count: units }] : units,
  });
  const list = async (path: string) => (await succeeded(admin.get(`${url}/${path}`)))['hydra:member'];
  return {
    order,
    pay: () => admin.patch(`${payment}/complete`, {}),
    split: (units: unknown) => admin.post(`${shipment()}/split`, chosen(units)),
    ship: (units: unknown, more = {}, from?: number) =>
      admin.post(`${shipment(from)}/ship-units`, { ...chosen(units), ...more }),
    cancel: (units: unknown, more = {}) => admin.post(`${url}/cancel-units`, { ...chosen(units), ...more }),
    takeBack: (units: unknown, restock: boolean) => admin.post(`${url}/return-units`, { ...chosen(units), restock }),
    quote: (units: unknown, more = {}) => admin.post(`${payment}/refund-quote`, { ...chosen(units), ...more }),
    refund: (units: unknown, more = {}) => admin.post(`${payment}/refunds`, { ...chosen(units), ...more }),
    cancelOrder: () => admin.patch(`${url}/cancel`, {}),
    refundPayment: () => admin.patch(`${payment}/refund`, {}),
    payment: () => succeeded(admin.get(payment)),
    summary: () => succeeded(admin.get(`${url}/unit-summary`)),
    refunds: () => list('refunds'),
    history: () => list('history'),
  };
}
