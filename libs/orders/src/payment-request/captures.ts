import { Injectable } from '@nestjs/common';
import { type Context, refused } from '#lib/api';
import { PaymentGateways } from '#lib/payments';
import { commitSoFar } from '#lib/platform';
import { type OrderChange, partWithId } from '../change/order-change.js';
import { orderOfPayment } from '../change/order-targets.js';
import { Orders } from '../change/orders.js';
import { movePayment } from '../lifecycle/transitions.js';
import { paymentStates } from '../order/order-states.js';
import { Payment } from '../payment/payment.entity.js';
import { Reconciler } from './reconciler.js';

const MARK = `update payment_request set funds = 'capturing', check_at = now(), updated_at = now()
  where payment_id = $1 and method_id = $2 and funds in ('held', 'capturing') returning hash`;

/** An administrator's word completes a payment, unless its gateway has the money: that must be captured. */
@Injectable()
export class Captures {
  constructor(
    private readonly gateways: PaymentGateways,
    private readonly orders: Orders,
    private readonly reconciler: Reconciler,
  ) {}

  async complete(context: Context, id: string): Promise<Payment> {
    const [payment, hash] = await this.orders.change(context, orderOfPayment(id), async (change) => {
      const payment = partWithId(change.order.payments, id);
      if (this.gateways.isReconciled(payment.method.gatewayConfig)) return [payment, await mark(change, payment)];
      movePayment(change, payment, 'complete');
      return [payment, undefined];
    });
    if (!hash) return payment;
    await commitSoFar(payment.id);
    const { request, answer } = await this.reconciler.reconcile(hash, { caller: context.caller });
    if (request.funds === 'taken' || request.funds === 'capturing') {
      return Object.assign(new Payment(), { id: payment.id });
    }
    const reason = answer?.mismatch ?? answer?.refusal ?? `The payment is now in state "${request.payment.state}".`;
    throw refused(`The payment was not captured. ${reason}`);
  }
}

/** Stored before the gateway is asked, so that a capture is carried through after a crash. */
async function mark({ tx }: OrderChange, payment: Payment): Promise<string> {
  if (!paymentStates.can(payment, 'complete')) throw refused(paymentStates.whyNot(payment, 'complete'));
  const marked =
    payment.state === 'authorized' && (await tx.query<{ hash: string }>(MARK, [payment.id, payment.method.id])).at(0);
  if (marked) return marked.hash;
  throw refused(
    `The gateway of "${payment.method.code}" holds no money to capture, and only it can complete a payment.`,
  );
}
