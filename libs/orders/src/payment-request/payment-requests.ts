import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  backgroundContext,
  having,
  instantiate,
  invalid,
  notFound,
  refused,
  type RequestContext,
  Snapshots,
} from '#lib/api';
import { type GatewayAnswer, PaymentGateways, type PaymentMethod } from '#lib/payments';
import { commitSoFar, Database } from '#lib/platform';
import { type OrderChange, partWithId } from '../change/order-change.js';
import { orderOfPaymentRequest, orderWithId, orderWithToken } from '../change/order-targets.js';
import { Orders } from '../change/orders.js';
import { switchMethod } from '../checkout/checkout-steps.js';
import { offeredPaymentMethod } from '../checkout/offers.js';
import { movePayment } from '../lifecycle/transitions.js';
import { paymentStates } from '../order/order-states.js';
import type { Payment } from '../payment/payment.entity.js';
import { isPayable } from './funds.js';
import { gatewayRequest } from './gateway-payment.js';
import type { AddPaymentRequest, UpdatePaymentRequest } from './payment-request-commands.js';
import { isOpen, PaymentRequest } from './payment-request.entity.js';
import { Reconciler } from './reconciler.js';
import { trackedRequest } from './tracked-request.js';

/** Refunds, payouts and the like are never the shopper's to ask for. */
const SHOPPER_ACTIONS = ['capture', 'authorize', 'status'];

const FIRST_CHECK_MS = 5 * 60_000;

/** A request is stored, then the gateway is asked with no lock held, and then its answer is stored. */
@Injectable()
export class PaymentRequests {
  constructor(
    private readonly database: Database,
    private readonly orders: Orders,
    private readonly gateways: PaymentGateways,
    private readonly reconciler: Reconciler,
    private readonly snapshots: Snapshots,
  ) {}

  async add(context: RequestContext, token: string, input: AddPaymentRequest): Promise<PaymentRequest> {
    return this.ask(await this.orders.change(context, orderWithToken(token), (change) => this.store(change, input)));
  }

  async update(
    context: RequestContext,
    hash: string,
    { payload = null }: UpdatePaymentRequest,
  ): Promise<PaymentRequest> {
    const stored = await this.orders.change(context, orderOfPaymentRequest(hash), async (change) => {
      const request = await trackedRequest(change, hash);
      if (!isOpen(request)) throw notFound();
      checkPayable(request.payment, request.action);
      request.payload = payload;
      return request;
    });
    return this.ask(stored);
  }

  private async store(change: OrderChange, input: AddPaymentRequest): Promise<PaymentRequest> {
    const payment = partWithId(change.order.payments, input.paymentId);
    // A method that has been withdrawn since may still be asked how its payment stands.
    const asksOwn = input.action === 'status' && input.paymentMethodCode === payment.method.code;
    const method = asksOwn ? payment.method : offeredPaymentMethod(change, input.paymentMethodCode);
    const action = this.shopperAction(method, input.action);
    checkPayable(payment, action);
    if (method !== payment.method) await switchMethod(change, payment, method);
    const request = instantiate(PaymentRequest, {
      hash: randomUUID(),
      payment,
      method,
      action,
      payload: input.payload ?? null,
    });
    if (!this.gateways.isReconciled(method.gatewayConfig)) return change.changes.insert(request);
    if (action === 'status') return change.changes.insert(Object.assign(request, { state: 'completed' }));
    const checkAt = new Date(Date.now() + FIRST_CHECK_MS);
    return (
      (await underWay(change, request)) ?? change.changes.insert(Object.assign(request, { funds: 'expected', checkAt }))
    );
  }

  /** With a reconciled gateway it is the merchant who chooses between capturing and authorizing. */
  private shopperAction({ code, gatewayConfig }: PaymentMethod, asked: string | null | undefined): string {
    const gateway = this.gateways.of(gatewayConfig);
    const action = asked ?? gateway.defaultAction;
    const isOffered = this.gateways.isReconciled(gatewayConfig)
      ? action === 'status' || (action === gateway.defaultAction && gateway.supports(action))
      : SHOPPER_ACTIONS.includes(action) && gateway.supports(action);
    if (isOffered) return action;
    throw invalid('', `A shopper cannot ask the payment method "${code}" to "${action.slice(0, 50)}".`);
  }

  /** Gives a reference, so that the response is read as the request now stands. */
  private async ask(request: PaymentRequest): Promise<PaymentRequest> {
    const { id, hash, funds, method, payment } = request;
    await commitSoFar(id);
    if (funds) await this.reconciler.reconcile(hash, { begins: true });
    else if (this.gateways.isReconciled(method.gatewayConfig)) {
      for (const each of await this.reconciler.unsettled(this.database, payment.id))
        await this.reconciler.reconcile(each);
    } else {
      const answer = await this.gateways.of(method.gatewayConfig).answer(gatewayRequest(request));
      // From here on nothing may start the request again, or the gateway would be asked twice.
      await this.snapshots.retrying((snapshot) =>
        this.orders.change(backgroundContext(snapshot), orderWithId(payment.order.id), (change) =>
          record(change, hash, answer),
        ),
      );
    }
    return Object.assign(new PaymentRequest(), { id });
  }
}

function checkPayable(payment: Payment, action: string): void {
  if (payment.order.state === 'cart') throw refused('Complete the checkout before paying.');
  if (action !== 'status' && !isPayable(payment)) {
    throw refused(`This payment is in state "${payment.state}", so there is nothing to pay.`);
  }
}

/** A second tab or a retry joins the open request, so that the gateway cannot collect twice. */
async function underWay(
  { finder, tx, context }: OrderChange,
  { payment, method }: PaymentRequest,
): Promise<PaymentRequest | undefined> {
  const where = having({ 'payment.id': payment.id, 'method.id': method.id, funds: 'expected' });
  return (await finder.all(tx, context, PaymentRequest, { select: ['*'], where })).find(isOpen);
}

/** What the gateway has done counts, even if the request was cancelled while it was being asked. */
async function record(change: OrderChange, hash: string, answer: GatewayAnswer): Promise<void> {
  const request = await trackedRequest(change, hash);
  const { payment, method } = request;
  const { state, responseData, paymentDetails, paymentTransition: transition, mismatch } = answer;
  if (isOpen(request) || state === 'completed') request.state = state;
  if (responseData) request.responseData = responseData as PaymentRequest['responseData'];

  // A method that the shopper has left behind can still bring money, but it cannot fail the payment.
  if (payment.method !== method && transition !== 'complete' && transition !== 'authorize') return;
  if (mismatch || (transition && !paymentStates.can(payment, transition))) return;
  payment.method = method;
  if (paymentDetails) payment.details = paymentDetails as Payment['details'];
  if (transition) movePayment(change, payment, transition);
}
