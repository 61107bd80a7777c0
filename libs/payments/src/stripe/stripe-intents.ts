import type Stripe from 'stripe';
import type { GatewayAnswer, GatewayRequest } from '../gateway/gateway.js';
import { stripeAmount } from './stripe-amounts.js';
import { isRefusal } from './stripe-client.js';

// A payment request has one PaymentIntent. The shopper learns its secret only once its id is stored, so a request
// without an id can bring no money.

/** The key of the request's hash in the metadata of what is made for it. */
export const REQUEST_KEY = 'cartwright_request';

export const intentIdIn = (data: object): string | undefined => (data as { paymentIntent?: string }).paymentIntent;

export async function startIntent(stripe: Stripe, request: GatewayRequest): Promise<GatewayAnswer> {
  const { hash, action, amount, payment } = request;
  if (intentIdIn(request.responseData)) return syncIntent(stripe, request);
  const params: Stripe.PaymentIntentCreateParams = {
    amount: stripeAmount(amount, payment.currencyCode),
    currency: payment.currencyCode.toLowerCase(),
    ...(action === 'authorize' && { capture_method: 'manual' }),
    automatic_payment_methods: { enabled: true },
    description: `Order ${payment.orderNumber}`,
    metadata: { [REQUEST_KEY]: hash },
  };
  try {
    return answerOf(await stripe.paymentIntents.create(params, { idempotencyKey: hash }), request);
  } catch (error) {
    if (isRefusal(stripe, error)) return { state: 'failed', responseData: { error: error.message } };
    // Stripe would repeat a 500 for as long as it keeps the key, so the shopper needs a new request.
    if (!(error instanceof stripe.errors.StripeAPIError && error.statusCode === 500)) throw error;
    return { state: 'failed', responseData: { error: 'Stripe could not start the payment. Try again.' } };
  }
}

export async function syncIntent(stripe: Stripe, request: GatewayRequest): Promise<GatewayAnswer> {
  const id = intentIdIn(request.responseData);
  if (!id) return { state: 'processing' };
  const intent = await stripe.paymentIntents.retrieve(id);
  // A declined card can be followed by another. A debit that fails days later ends the payment, to free its method.
  const hasBounced = request.payment.state === 'processing' && intent.status === 'requires_payment_method';
  return hasBounced ? move(stripe, request, id, 'cancel') : answerOf(intent, request);
}

export function captureIntent(stripe: Stripe, request: GatewayRequest): Promise<GatewayAnswer> {
  return move(stripe, request, intentIdIn(request.responseData)!, 'capture');
}

export async function cancelIntent(stripe: Stripe, request: GatewayRequest): Promise<GatewayAnswer> {
  const id = intentIdIn(request.responseData);
  return id ? move(stripe, request, id, 'cancel') : { state: 'cancelled' };
}

/** An intent moves each way only once, so a repeat needs no key: it is refused, and the intent tells the outcome. */
async function move(
  stripe: Stripe,
  request: GatewayRequest,
  id: string,
  step: 'capture' | 'cancel',
): Promise<GatewayAnswer> {
  try {
    return answerOf(await stripe.paymentIntents[step](id), request);
  } catch (error) {
    if (!isRefusal(stripe, error)) throw error;
    return { ...answerOf(await stripe.paymentIntents.retrieve(id), request), refusal: error.message };
  }
}

function answerOf(intent: Stripe.PaymentIntent, { amount, payment }: GatewayRequest): GatewayAnswer {
  const { id: paymentIntent, status, currency } = intent;
  const responseData = { paymentIntent, status, error: intent.last_payment_error?.message ?? null };
  const paymentDetails = { paymentIntent };
  const expected = `${stripeAmount(amount, payment.currencyCode)} ${payment.currencyCode.toLowerCase()}`;
  const money = (paymentTransition: 'authorize' | 'complete', found: number): GatewayAnswer => ({
    state: 'completed',
    responseData,
    paymentTransition,
    paymentDetails,
    mismatch: `${found} ${currency}` === expected ? undefined : `Stripe has ${found} ${currency}, not ${expected}.`,
  });
  switch (status) {
    case 'succeeded':
      return money('complete', intent.amount_received);
    case 'requires_capture':
      return money('authorize', intent.amount_capturable);
    case 'processing':
      return { state: 'processing', responseData, paymentTransition: 'process', paymentDetails };
    case 'canceled':
      return { state: 'cancelled', responseData };
    default:
      return { state: 'processing', responseData: { ...responseData, clientSecret: intent.client_secret } };
  }
}
