import type { IncomingHttpHeaders } from 'node:http';
import type Stripe from 'stripe';
import { badRequest } from '#lib/api';
import type { GatewayNotice } from '../gateway/gateway.js';
import { REQUEST_KEY } from './stripe-intents.js';
import { answerOfRefund, REFUND_KEY } from './stripe-refunds.js';

/** An event may be old, so it only says what to look up. */
export async function readStripeNotice(
  stripe: Stripe,
  body: Buffer,
  headers: IncomingHttpHeaders,
  secret: string,
): Promise<GatewayNotice | undefined> {
  const subject = verified(stripe, body, headers, secret).data.object as
    Stripe.PaymentIntent | Stripe.Refund | Stripe.Charge;
  if (subject.object !== 'payment_intent' && subject.object !== 'refund') return undefined;
  const [request, refund] = [subject.metadata?.[REQUEST_KEY], subject.metadata?.[REFUND_KEY]];
  if (subject.object === 'refund' && refund) {
    return { about: 'refund', hash: refund, answer: answerOfRefund(await stripe.refunds.retrieve(subject.id)) };
  }
  return request ? { about: 'request', hash: request } : undefined;
}

function verified(stripe: Stripe, body: Buffer, headers: IncomingHttpHeaders, secret: string): Stripe.Event {
  try {
    return stripe.webhooks.constructEvent(body, String(headers['stripe-signature']), secret);
  } catch {
    throw badRequest('This is not an event that Stripe has signed in the last five minutes with the webhook secret.');
  }
}
