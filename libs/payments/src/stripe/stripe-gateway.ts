import type Stripe from 'stripe';
import { violation, type Violation } from '#lib/api';
import type { Gateway, GatewayAction, GatewayAnswer, GatewayRequest, GatewaySettings } from '../gateway/gateway.js';
import { stripeClient } from './stripe-client.js';
import { cancelIntent, captureIntent, startIntent, syncIntent } from './stripe-intents.js';
import { readStripeNotice } from './stripe-notices.js';
import { refundIntent, refundPayment } from './stripe-refunds.js';

const KEYS = { publishable_key: ['pk_'], secret_key: ['sk_', 'rk_'], webhook_secret: ['whsec_'] };

function validate(settings: GatewaySettings): Violation[] {
  const violations = Object.entries(KEYS).flatMap(([name, prefixes]) => {
    const value = settings[name];
    const fits = typeof value === 'string' && /^[!-~]+$/.test(value) && prefixes.some((p) => value.startsWith(p));
    return fits ? [] : [violation(name, `Give the key that starts with ${prefixes.join(' or ')}, without spaces.`)];
  });
  const isFlag = typeof (settings.use_authorize ?? false) === 'boolean';
  return isFlag ? violations : [...violations, violation('use_authorize', 'Give true or false.')];
}

/** `origin` comes from the environment: whoever could change it would be sent the secret key. */
export function stripeGateway(origin: string): Gateway {
  const action =
    (step: (stripe: Stripe, request: GatewayRequest) => Promise<GatewayAnswer>): GatewayAction =>
    async (request, settings) =>
      step(await stripeClient(origin, settings), request);

  return {
    secrets: ['secret_key', 'webhook_secret'],
    validate,
    shopConfiguration: (_, { publishable_key }) => ({ publishableKey: publishable_key }),
    actions: {
      authorize: action(startIntent),
      capture: action((stripe, request) =>
        (request.payment.state === 'authorized' ? captureIntent : startIntent)(stripe, request),
      ),
      sync: action(syncIntent),
      cancel: action(cancelIntent),
      refund: action(refundPayment),
    },
    reconciliation: {
      giveBack: action(refundIntent),
      readNotice: async (body, headers, settings) =>
        readStripeNotice(await stripeClient(origin, settings), body, headers, settings.webhook_secret as string),
    },
  };
}
