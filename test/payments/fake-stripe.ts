import { createHmac, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export const STRIPE_KEYS = { publishable_key: 'pk_fake', secret_key: 'sk_fake', webhook_secret: 'whsec_fake' };

interface Stored {
  id: string;
  object: 'payment_intent' | 'refund';
  status: string;
  amount: number;
  currency: string;
  metadata: Record<string, string>;
}
export interface Intent extends Stored {
  capture_method: string;
  client_secret: string;
  amount_capturable: number;
  amount_received: number;
  last_payment_error?: { message: string };
}
export interface Refund extends Stored {
  payment_intent: string;
}
type Answer = [status: number, body: object];

const refusal = (message: string, status = 400, type = 'invalid_request_error'): Answer => [
  status,
  { error: { type, message } },
];
const metadataOf = (form: URLSearchParams) =>
  Object.fromEntries([...form].flatMap(([key, value]) => (/^metadata\[/.test(key) ? [[key.slice(9, -1), value]] : [])));

/** Stripe's PaymentIntents and refunds as its documentation describes them, on loopback, for the real SDK. */
export class FakeStripe {
  intents: Intent[] = [];
  refunds: Refund[] = [];
  /** The first answer to each idempotency key. */
  readonly keys = new Map<string, { asked: string; answer: Answer }>();
  refundStatus = 'succeeded';
  /** Answers every call instead. */
  outage?: Answer;
  /** Runs once, when the next call has been carried out but not yet answered. */
  meanwhile?: () => unknown;
  url = '';

  private readonly server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const [status, body] =
      headers.authorization === `Bearer ${STRIPE_KEYS.secret_key}`
        ? (this.outage ?? this.once(headers['idempotency-key'] as string, `${method} ${url}`, await text(request)))
        : refusal('Invalid API key.', 401);
    const { meanwhile } = this;
    this.meanwhile = undefined;
    await meanwhile?.();
    response.writeHead(status, { 'stripe-should-retry': 'false' }).end(JSON.stringify(body));
  });

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  reset() {
    Object.assign(this, { intents: [], refunds: [], refundStatus: 'succeeded', outage: undefined });
  }

  close() {
    this.server.closeAllConnections();
    this.server.close();
  }

  /** What the shopper's browser does with the client secret. */
  confirm(intent: Intent) {
    if (intent.status === 'canceled') throw new Error('A cancelled intent cannot be confirmed.');
    if (intent.capture_method !== 'manual') return this.take(intent);
    return Object.assign(intent, { status: 'requires_capture', amount_capturable: intent.amount });
  }

  take(intent: Intent, amount = intent.amount) {
    return Object.assign(intent, { status: 'succeeded', amount_capturable: 0, amount_received: amount });
  }

  /** A webhook with the object as it is now. */
  event(object: Stored, { secret = STRIPE_KEYS.webhook_secret, age = 0 } = {}) {
    const type = `${object.object}.${object.object === 'refund' ? 'updated' : object.status}`;
    const body = JSON.stringify({ id: `evt_${randomUUID()}`, object: 'event', type, data: { object } }, null, 2);
    const time = Math.floor(Date.now() / 1000) - age;
    const signature = createHmac('sha256', secret).update(`${time}.${body}`).digest('hex');
    return { body, headers: { 'content-type': 'application/json', 'stripe-signature': `t=${time},v1=${signature}` } };
  }

  private once(key: string | undefined, call: string, body: string): Answer {
    const asked = `${call} ${body}`;
    const first = key ? this.keys.get(key) : undefined;
    if (first) return first.asked === asked ? first.answer : refusal('The key was used.', 400, 'idempotency_error');
    const [route, query] = call.split('?');
    const answer = structuredClone(this.answer(route, new URLSearchParams(query ?? body)));
    if (key) this.keys.set(key, { asked, answer });
    return answer;
  }

  private answer(route: string, form: URLSearchParams): Answer {
    if (route === 'POST /v1/payment_intents') return this.createIntent(form);
    if (route === 'POST /v1/refunds') return this.createRefund(form);
    if (route === 'GET /v1/refunds') {
      const data = this.refunds.filter((refund) => refund.payment_intent === form.get('payment_intent'));
      return [200, { object: 'list', has_more: false, data }];
    }
    const [, , , id, step] = route.split('/');
    const found = [...this.intents, ...this.refunds].find((each) => each.id === id);
    if (!found) return refusal('No such object.', 404);
    if (!step) return [200, found];
    if (step === 'capture' && found.status === 'requires_capture') return [200, this.take(found as Intent)];
    if (step === 'cancel' && found.status.startsWith('requires_')) {
      return [200, Object.assign(found, { status: 'canceled', amount_capturable: 0 })];
    }
    return refusal(`No ${step} is possible in the status ${found.status}.`);
  }

  private createIntent(form: URLSearchParams): Answer {
    if (!/^[1-9]\d{0,7}$/.test(form.get('amount')!)) return refusal('The amount is out of range.');
    const id = `pi_${randomUUID()}`;
    this.intents.push({
      ...{ id, object: 'payment_intent', status: 'requires_payment_method', client_secret: `${id}_secret` },
      ...{ amount: Number(form.get('amount')), amount_capturable: 0, amount_received: 0 },
      currency: form.get('currency')!,
      capture_method: form.get('capture_method') ?? 'automatic_async',
      metadata: metadataOf(form),
    });
    return [200, this.intents.at(-1)!];
  }

  private createRefund(form: URLSearchParams): Answer {
    const intent = this.intents.find(({ id }) => id === form.get('payment_intent'))!;
    const left = this.refunds
      .filter((refund) => refund.payment_intent === intent.id && refund.status !== 'failed')
      .reduce((rest, { amount }) => rest - amount, intent.amount_received);
    const amount = Number(form.get('amount') ?? left);
    if (!Number.isInteger(amount) || amount < 1 || amount > left) return refusal('That much cannot be refunded.');
    this.refunds.push({
      ...{ id: `re_${randomUUID()}`, object: 'refund', status: this.refundStatus, payment_intent: intent.id },
      ...{ amount, currency: intent.currency, metadata: metadataOf(form) },
    });
    return [200, this.refunds.at(-1)!];
  }
}
