import type Stripe from 'stripe';
import type { GatewaySettings } from '../gateway/gateway.js';

const TIMEOUT_MS = 20_000;

/** The SDK is loaded by the first call, so a shop without Stripe never pays for it. */
export async function stripeClient(origin: string, { secret_key }: GatewaySettings): Promise<Stripe> {
  const { default: Client } = await import('stripe');
  const { protocol, hostname, port } = new URL(origin);
  const isPlain = protocol === 'http:';
  return new Client(secret_key as string, {
    protocol: isPlain ? 'http' : 'https',
    host: hostname.replace(/^\[|\]$/g, ''),
    port: port || (isPlain ? 80 : 443),
    timeout: TIMEOUT_MS,
    maxNetworkRetries: 1,
    telemetry: false,
  });
}

/** Whether Stripe has understood a call and declined it. After any other error the outcome is unknown. */
export const isRefusal = ({ errors }: Stripe, error: unknown): error is Error =>
  error instanceof errors.StripeInvalidRequestError || error instanceof errors.StripeCardError;
