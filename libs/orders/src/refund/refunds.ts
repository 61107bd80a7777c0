import { Injectable, Logger } from '@nestjs/common';
import { backgroundContext, type Context, Finder, having, isUuid, notFound, refused, Snapshots } from '#lib/api';
import { type GatewayAnswer, PaymentGateways } from '#lib/payments';
import { Database, Jobs } from '#lib/platform';
import type { OrderChange } from '../change/order-change.js';
import { OrderEvents } from '../change/order-events.js';
import { type OrderTarget, OrderStore } from '../change/order-store.js';
import { Orders } from '../change/orders.js';
import { refundStates } from '../order/order-states.js';
import { gatewayPayment } from '../payment-request/gateway-payment.js';
import type { Payment } from '../payment/payment.entity.js';
import type { RefundQuote } from './refund-quote.js';
import { completeRefund, failRefund, recordRefund, requestRefund } from './refund-steps.js';
import { Refund } from './refund.entity.js';

const ASK_FOR_REFUND = 'orders.refund';

/** What a gateway says of a refund. `cancelled` counts as failed. */
export type RefundAnswer = Pick<GatewayAnswer, 'state' | 'responseData' | 'paymentDetails'>;

const withRefund =
  (column: string): OrderTarget['where'] =>
  (order, key) =>
    `${order}.id = (select order_id from refund where ${column} = ${key})`;
const [withHash, withId] = ['hash', 'id'].map(withRefund);

/** A refund is stored as pending, then a job asks the gateway with no lock held, and then its answer is stored. */
@Injectable()
export class Refunds {
  private readonly logger = new Logger('Refunds');

  constructor(
    events: OrderEvents,
    jobs: Jobs,
    private readonly database: Database,
    private readonly finder: Finder,
    private readonly gateways: PaymentGateways,
    private readonly orders: Orders,
    private readonly snapshots: Snapshots,
    private readonly store: OrderStore,
  ) {
    events.on('refund_requested', ({ tx }, { refund }) => jobs.enqueue(tx, ASK_FOR_REFUND, refund.hash));
    jobs.handle<string>(ASK_FOR_REFUND, (hash) => this.ask(hash));
  }

  /** `manual` says that the money has gone back by other means, so no gateway is asked. */
  start(change: OrderChange, payment: Payment, terms: RefundQuote & Pick<Refund, 'note'>, manual: boolean): Refund {
    const { gatewayConfig, code } = payment.method;
    const isOffline = !gatewayConfig || gatewayConfig.factoryName === 'offline';
    if (manual || isOffline || terms.amount === 0) return recordRefund(change, payment, terms);
    if (this.gateways.of(gatewayConfig).supports('refund')) return requestRefund(change, payment, terms);
    throw refused(`The payment method "${code}" cannot refund. Give the money back yourself, and send "manual": true.`);
  }

  /**
   * For a gateway's webhook, with the `hash` that its `refund` action was given. Answers may come twice and in any
   * order: a failed refund stays failed, and a completed one can only fail. Gives undefined for an unknown hash.
   */
  async settle(hash: string, answer: RefundAnswer): Promise<Refund | undefined> {
    if (!isUuid(hash) || (await this.database.query('select from refund where hash = $1', [hash])).length === 0) {
      return undefined;
    }
    return this.snapshots.retrying((snapshot) =>
      this.orders.change(backgroundContext(snapshot), { where: withHash, key: hash }, async (change) =>
        this.record(change, await tracked(change, { hash }), answer),
      ),
    );
  }

  /** For an administrator who has looked the refund up at the gateway. */
  decide(context: Context, id: number | undefined, step: typeof completeRefund): Promise<Refund> {
    return this.orders.change(context, { where: withId, key: id ?? null }, async (change) => {
      const refund = await tracked(change, { id });
      step(change, refund);
      return refund;
    });
  }

  /** If the gateway throws, the job is tried again with the same hash. */
  private async ask(hash: string): Promise<void> {
    const [refund, loaded] = await this.snapshots.retrying(async (snapshot) => {
      const context = backgroundContext(snapshot);
      return [
        await this.finder.one(this.database, context, Refund, { select: ['*'], where: having({ hash }) }),
        await this.store.read(this.database, context, { where: withHash, key: hash }),
      ] as const;
    });
    if (refund?.state !== 'pending' || !loaded) return;
    const payment = loaded.order.payments.find(({ id }) => id === refund.payment.id)!;
    const { amount, responseData } = refund;
    const request = { hash, action: 'refund', amount, payload: null, responseData, payment: gatewayPayment(payment) };
    await this.settle(hash, await this.gateways.of(payment.method.gatewayConfig).answer(request));
  }

  private record(change: OrderChange, refund: Refund, { state, responseData, paymentDetails }: RefundAnswer): Refund {
    if (state === 'completed' && refund.state === 'failed') {
      this.logger.warn(`The refund ${refund.id} has failed, but its gateway has reported it as done. Check it there.`);
    }
    const transition = state === 'completed' ? 'complete' : 'fail';
    if (state === 'processing' ? refund.state !== 'pending' : !refundStates.can(refund, transition)) return refund;
    if (responseData) refund.responseData = responseData;
    if (paymentDetails) refund.payment.details = paymentDetails as Payment['details'];
    if (state !== 'processing') (transition === 'complete' ? completeRefund : failRefund)(change, refund);
    return refund;
  }
}

async function tracked({ finder, tx, context, changes, order }: OrderChange, key: Partial<Refund>): Promise<Refund> {
  const refund = await finder.one(tx, context, Refund, { select: ['*'], where: having(key) });
  if (!refund) throw notFound();
  refund.order = order;
  refund.payment = order.payments.find(({ id }) => id === refund.payment.id)!;
  changes.track(refund);
  return refund;
}
