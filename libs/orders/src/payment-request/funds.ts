import type { GatewayAnswer } from '#lib/payments';
import type { OrderChange } from '../change/order-change.js';
import { movePayment } from '../lifecycle/transitions.js';
import { paymentStates } from '../order/order-states.js';
import type { Payment } from '../payment/payment.entity.js';
import { type Funds, isOpen, type PaymentRequest } from './payment-request.entity.js';

// What to ask a reconciled gateway about a request's money, and what follows from the answer.

export type Step = 'sync' | 'capture' | 'cancel' | 'giveBack';

/** Money in these states can move without the shop being told. */
export const UNSETTLED: readonly Funds[] = ['expected', 'held', 'capturing', 'returning'];

export const isPayable = ({ order, state }: Payment): boolean =>
  order.state === 'new' && (state === 'new' || state === 'processing');

export function nextStep(request: PaymentRequest): Step | undefined {
  const { funds, payment } = request;
  if (funds === 'expected') return isOpen(request) && isPayable(payment) ? 'sync' : 'cancel';
  if (funds === 'held') return payment.state === 'authorized' ? 'sync' : 'cancel';
  if (funds === 'capturing') return payment.state === 'authorized' ? 'capture' : 'cancel';
  // A refund that has succeeded can still bounce.
  return funds === 'returning' || funds === 'returned' ? 'giveBack' : undefined;
}

export function recordFunds(change: OrderChange, request: PaymentRequest, answer: GatewayAnswer): void {
  const { state, responseData, paymentTransition: transition, mismatch } = answer;
  const isOver = state === 'failed' || state === 'cancelled';
  if (nextStep(request) === 'giveBack') {
    request.responseData = { ...request.responseData, ...responseData };
    request.funds = isOver ? 'unmatched' : state === 'completed' ? 'returned' : 'returning';
    return;
  }
  if (responseData) request.responseData = { ...responseData, ...(mismatch && { error: mismatch }) };
  if (isOver) return release(change, request, state);
  if (transition === 'authorize' || transition === 'complete') return receive(change, request, answer, transition);
  if (transition === 'process' && isOpen(request) && paymentStates.can(request.payment, 'process')) {
    credit(change, request, answer, 'process');
  }
  if (isOpen(request)) request.state = 'processing';
}

/** A method that the shopper has left behind can still pay, as long as nothing else has. */
function receive(
  change: OrderChange,
  request: PaymentRequest,
  answer: GatewayAnswer,
  transition: 'authorize' | 'complete',
): void {
  const { funds, payment } = request;
  const isTaken = transition === 'complete';
  if (funds === 'expected' && isPayable(payment) && !answer.mismatch) {
    request.state = 'completed';
    request.funds = isTaken ? 'taken' : 'held';
    credit(change, request, answer, transition);
  } else if (funds === 'expected') {
    close(change, request, 'cancelled');
    if (isTaken) request.funds = 'returning';
  } else if (!isTaken) request.funds = 'held';
  else if (payment.state !== 'authorized') request.funds = 'returning';
  else if (answer.mismatch) request.funds = 'unmatched';
  else {
    request.funds = 'taken';
    credit(change, request, answer, transition);
  }
}

function credit(
  change: OrderChange,
  { payment, method }: PaymentRequest,
  { paymentDetails }: GatewayAnswer,
  transition: 'process' | 'authorize' | 'complete',
): void {
  payment.method = method;
  if (paymentDetails) payment.details = paymentDetails as Payment['details'];
  movePayment(change, payment, transition);
}

function release(change: OrderChange, request: PaymentRequest, state: 'failed' | 'cancelled'): void {
  const { payment, funds } = request;
  request.funds = 'none';
  if (funds === 'expected') return close(change, request, state);
  if (payment.state !== 'authorized') return;
  // Sylius's table has no way back, which would leave an order looking covered after its authorization has lapsed.
  if (change.order.paymentState === 'authorized') change.order.paymentState = 'awaiting_payment';
  movePayment(change, payment, 'cancel');
}

function close(change: OrderChange, request: PaymentRequest, state: 'failed' | 'cancelled'): void {
  if (!isOpen(request)) return;
  request.state = state;
  if (request.payment.state === 'processing') movePayment(change, request.payment, 'fail');
}
