import type Stripe from 'stripe';
import type { GatewayAnswer, GatewayRequest } from '../gateway/gateway.js';
import { refundAmount } from './stripe-amounts.js';
import { isRefusal } from './stripe-client.js';
import { intentIdIn, REQUEST_KEY } from './stripe-intents.js';

/** The key of our refund's hash in the metadata of Stripe's. */
export const REFUND_KEY = 'cartwright_refund';
const HUNDREDTHS_KEY = 'cartwright_hundredths';

const hasFailed = ({ status }: Stripe.Refund): boolean => status === 'failed' || status === 'canceled';

export function answerOfRefund(refund: Stripe.Refund): GatewayAnswer {
  const { id, status, failure_reason: error = null } = refund;
  const state = status === 'succeeded' ? 'completed' : hasFailed(refund) ? 'failed' : 'processing';
  return { state, responseData: { refund: id, status, error } };
}

export async function refundPayment(stripe: Stripe, { hash, amount, payment }: GatewayRequest): Promise<GatewayAnswer> {
  const intentId = intentIdIn(payment.details);
  if (!intentId) return { state: 'failed', responseData: { error: 'This payment was not taken through Stripe.' } };
  return refundOnce(stripe, intentId, [REFUND_KEY, hash], (others) => {
    const earlier = others
      .filter((refund) => !hasFailed(refund) && refund.metadata?.[HUNDREDTHS_KEY])
      .map((refund) => ({ hundredths: Number(refund.metadata![HUNDREDTHS_KEY]), amount: refund.amount }));
    return { amount: refundAmount(amount, earlier, payment.currencyCode), metadata: { [HUNDREDTHS_KEY]: amount } };
  });
}

/** Without an amount Stripe refunds all that is left. */
export function refundIntent(stripe: Stripe, { hash, responseData }: GatewayRequest): Promise<GatewayAnswer> {
  return refundOnce(stripe, intentIdIn(responseData)!, [REQUEST_KEY, hash], () => ({ metadata: {} }));
}

/** Stripe may forget an idempotency key after a day, so the refund is first looked for by its metadata. */
async function refundOnce(
  stripe: Stripe,
  intentId: string,
  [key, hash]: [string, string],
  termsAfter: (others: Stripe.Refund[]) => { amount?: number; metadata: Stripe.MetadataParam },
): Promise<GatewayAnswer> {
  const refunds: Stripe.Refund[] = [];
  for await (const refund of stripe.refunds.list({ payment_intent: intentId, limit: 100 })) refunds.push(refund);
  const made = refunds.find(({ metadata }) => metadata?.[key] === hash);
  if (made) return answerOfRefund(made);
  const { amount, metadata } = termsAfter(refunds);
  if (amount !== undefined && amount <= 0) return { state: 'completed', responseData: { status: 'rounded_to_zero' } };
  try {
    const params = { payment_intent: intentId, amount, metadata: { ...metadata, [key]: hash } };
    return answerOfRefund(await stripe.refunds.create(params, { idempotencyKey: `refund-${hash}` }));
  } catch (error) {
    if (!isRefusal(stripe, error)) throw error;
    return { state: 'failed', responseData: { error: error.message } };
  }
}
