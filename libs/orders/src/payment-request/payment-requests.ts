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
import { type ConfiguredGateway, type GatewayAnswer, type GatewayPayment, PaymentGateways } from '#lib/payments';
import { type OrderChange, partWithId } from '../change/order-change.js';
import { orderOfPaymentRequest, orderWithId, orderWithToken } from '../change/order-targets.js';
import { Orders } from '../change/orders.js';
import { offeredPaymentMethod, switchMethod } from '../checkout/checkout-steps.js';
import { movePayment } from '../lifecycle/transitions.js';
import { paymentStates } from '../order/order-states.js';
import type { Payment } from '../payment/payment.entity.js';
import type { AddPaymentRequest, UpdatePaymentRequest } from './payment-request-commands.js';
import { isOpen, PaymentRequest } from './payment-request.entity.js';

/** Refunds, payouts and the like are never the shopper's to ask for. */
const SHOPPER_ACTIONS = ['capture', 'authorize', 'status'];

export const gatewayPayment = ({ id, amount, currencyCode, state, details, order }: Payment): GatewayPayment => ({
  ...{ id, amount, currencyCode, state, details },
  orderNumber: order.number,
});

interface Stored {
  readonly request: PaymentRequest;
  readonly payment: Payment;
  readonly gateway: ConfiguredGateway;
}

/** A request is stored, then the gateway is asked with no lock held, and then its answer is stored. */
@Injectable()
export class PaymentRequests {
  constructor(
    private readonly orders: Orders,
    private readonly gateways: PaymentGateways,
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
      const request = await tracked(change, hash);
      if (!isOpen(request)) throw notFound();
      const payment = partWithId(change.order.payments, String(request.payment.id));
      checkPayable(change, payment, request.action);
      request.payload = payload;
      return {
        request,
        payment,
        gateway: this.gateways.of(change.rules.paymentMethods.get(request.method.id).gatewayConfig),
      };
    });
    return this.ask(stored);
  }

  private async store(change: OrderChange, input: AddPaymentRequest): Promise<Stored> {
    const payment = partWithId(change.order.payments, input.paymentId);
    // A method that has been withdrawn since may still be asked how its payment stands.
    const asksOwn = input.action === 'status' && input.paymentMethodCode === payment.method.code;
    const method = asksOwn ? payment.method : offeredPaymentMethod(change, input.paymentMethodCode);
    const gateway = this.gateways.of(method.gatewayConfig);
    const action = input.action ?? gateway.defaultAction;
    if (!SHOPPER_ACTIONS.includes(action) || !gateway.supports(action)) {
      throw invalid('', `A shopper cannot ask the payment method "${method.code}" to "${action.slice(0, 50)}".`);
    }
    checkPayable(change, payment, action);
    if (method !== payment.method) await switchMethod(change, payment, method);
    const values = { hash: randomUUID(), payment, method, action, payload: input.payload ?? null };
    return { request: change.changes.insert(instantiate(PaymentRequest, values)), payment, gateway };
  }

  /** Gives a reference, so that the response is read as the request now stands. */
  private async ask({ request, payment, gateway }: Stored): Promise<PaymentRequest> {
    const { id, hash, action, payload, responseData } = request;
    const asked = { hash, action, amount: payment.amount, payload, responseData, payment: gatewayPayment(payment) };
    const answer = await gateway.answer(asked);
    // From here on nothing may start the request again, or the gateway would be asked twice.
    await this.snapshots.retrying((snapshot) =>
      this.orders.change(backgroundContext(snapshot), orderWithId(payment.order.id), (change) =>
        record(change, hash, answer),
      ),
    );
    return Object.assign(new PaymentRequest(), { id });
  }
}

function checkPayable({ order }: OrderChange, payment: Payment, action: string): void {
  if (order.state === 'cart') throw refused('Complete the checkout before paying.');
  if (action !== 'status' && !(order.state === 'new' && ['new', 'processing'].includes(payment.state))) {
    throw refused(`This payment is in state "${payment.state}", so there is nothing to pay.`);
  }
}

/** Requests change only under their order's lock. */
async function tracked({ finder, tx, context, changes }: OrderChange, hash: string): Promise<PaymentRequest> {
  const request = await finder.one(tx, context, PaymentRequest, { select: ['*'], where: having({ hash }) });
  if (!request) throw notFound();
  changes.track(request);
  return request;
}

/** What the gateway has done counts, even if the request was cancelled while it was being asked. */
async function record(change: OrderChange, hash: string, answer: GatewayAnswer): Promise<void> {
  const request = await tracked(change, hash);
  const payment = partWithId(change.order.payments, String(request.payment.id));
  const { state, responseData, paymentDetails, paymentTransition: transition } = answer;
  if (isOpen(request) || state === 'completed') request.state = state;
  if (responseData) request.responseData = responseData as PaymentRequest['responseData'];

  // A method that the shopper has left behind can still bring money, but it cannot fail the payment.
  if (payment.method.id !== request.method.id && transition !== 'complete' && transition !== 'authorize') return;
  if (transition && !paymentStates.can(payment, transition)) return;
  payment.method = change.rules.paymentMethods.get(request.method.id);
  if (paymentDetails) payment.details = paymentDetails as Payment['details'];
  if (transition) movePayment(change, payment, transition);
}
