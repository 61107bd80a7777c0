import { having, notFound } from '#lib/api';
import { type OrderChange, partWithId } from '../change/order-change.js';
import { PaymentRequest } from './payment-request.entity.js';

/** Requests change only under their order's lock. Its `payment` and `method` are those of the change. */
export async function trackedRequest(change: OrderChange, hash: string): Promise<PaymentRequest> {
  const { finder, tx, context, changes, order, rules } = change;
  const request = await finder.one(tx, context, PaymentRequest, { select: ['*'], where: having({ hash }) });
  if (!request) throw notFound();
  request.payment = partWithId(order.payments, String(request.payment.id));
  request.method = rules.paymentMethods.get(request.method.id);
  changes.track(request);
  return request;
}
