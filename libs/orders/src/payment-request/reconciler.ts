import { isDeepStrictEqual } from 'node:util';
import { Injectable, Logger } from '@nestjs/common';
import { backgroundContext, type Caller, conflict, Snapshots } from '#lib/api';
import { Webhooks } from '#lib/live';
import { type ConfiguredGateway, type GatewayAnswer, type GatewayRequest, PaymentGateways } from '#lib/payments';
import { Database, Jobs, type Queryable } from '#lib/platform';
import type { OrderChange } from '../change/order-change.js';
import { OrderEvents } from '../change/order-events.js';
import { orderOfPaymentRequest } from '../change/order-targets.js';
import { Orders } from '../change/orders.js';
import { orderPayload, paymentPayload } from '../webhooks/order-payload.js';
import { nextStep, recordFunds, type Step, UNSETTLED } from './funds.js';
import { gatewayFailure } from './gateway-failure.js';
import { gatewayRequest } from './gateway-payment.js';
import type { Funds, PaymentRequest } from './payment-request.entity.js';
import { trackedRequest } from './tracked-request.js';

export const RECONCILE = 'payments.reconcile';
export const RECONCILE_DUE = 'payments.reconcile-due';

const ROUNDS = 10;

// The pause is the request's age, so it doubles.
const DUE = `update payment_request
  set check_at = now() + least(greatest(now() - created_at, interval '5 minutes'), interval '6 hours')
  where id = any(array(select id from payment_request where check_at <= now()
    order by check_at limit 1000 for no key update skip locked))
  returning hash`;
const UNSETTLED_OF = `select hash from payment_request
  where payment_id = any($1::bigint[]) and check_at is not null order by id`;

const ALARMS: Partial<Record<Funds, string>> = {
  returned: 'Money that paid for nothing, such as for a cancelled order, has been given back.',
  unmatched: 'A gateway has money that fits no payment and has not gone back. Somebody must look.',
};

interface Question {
  readonly step: Step;
  readonly gateway: ConfiguredGateway;
  readonly request: GatewayRequest;
  /** All that the question was based on. */
  readonly basis: unknown;
}

interface Exchange extends Question {
  readonly answer: GatewayAnswer;
}

interface Options {
  /** The shopper is waiting, so the payment may be begun at the gateway. */
  readonly begins?: boolean;
  readonly caller?: Caller | null;
}

const basisOf = (request: PaymentRequest): unknown => [
  ...[request.state, request.funds, request.responseData, nextStep(request)],
  ...[request.payment.state, request.payment.amount],
];

/**
 * Brings a request and its gateway into agreement, for shoppers, administrators, webhooks and the clock alike. No lock
 * is held while the gateway is asked, so an answer counts only if its basis still stands; otherwise it is asked again.
 * Whatever a crash or a lost webhook leaves undone is found by `checkAt`.
 */
@Injectable()
export class Reconciler {
  private readonly logger = new Logger('Payments');

  constructor(
    database: Database,
    events: OrderEvents,
    private readonly gateways: PaymentGateways,
    private readonly jobs: Jobs,
    private readonly orders: Orders,
    private readonly snapshots: Snapshots,
    private readonly webhooks: Webhooks,
  ) {
    for (const [funds, description] of Object.entries(ALARMS)) webhooks.declare(`payment.${funds}`, description);
    jobs.handle<string>(RECONCILE, (hash) => this.reconcile(hash));
    jobs.schedule(RECONCILE_DUE, '* * * * *', () =>
      database.transaction(async (tx) => {
        for (const { hash } of await tx.query<{ hash: string }>(DUE)) await this.enqueue(tx, hash);
      }),
    );
    events.on('cancelled', async ({ tx, order: { payments } }) => {
      if (!payments.some(({ method }) => gateways.isReconciled(method.gatewayConfig))) return;
      for (const hash of await this.unsettled(tx, ...payments.map(({ id }) => id))) await this.enqueue(tx, hash);
    });
  }

  enqueue(tx: Queryable, hash: string): Promise<void> {
    return this.jobs.enqueue(tx, RECONCILE, hash);
  }

  /** The hashes of these payments' requests whose money may yet move. */
  async unsettled(db: Queryable, ...paymentIds: number[]): Promise<string[]> {
    return (await db.query<{ hash: string }>(UNSETTLED_OF, [paymentIds])).map(({ hash }) => hash);
  }

  /** Gives the request as it then stands, and the gateway's last answer if it was asked. */
  async reconcile(
    hash: string,
    { begins = false, caller = null }: Options = {},
  ): Promise<{ request: PaymentRequest; answer?: GatewayAnswer }> {
    let last: Exchange | undefined;
    for (let round = 1; round <= ROUNDS; round++) {
      const [request, question] = await this.snapshots.retrying((snapshot) =>
        this.orders.change(backgroundContext(snapshot, { caller }), orderOfPaymentRequest(hash), async (change) => {
          const request = await trackedRequest(change, hash);
          return [request, await this.advance(change, request, last)] as const;
        }),
      );
      if (!question) return { request, answer: last?.answer };
      last = { ...question, answer: await ask(question, begins).catch(gatewayFailure) };
    }
    throw conflict('This payment keeps changing. Try again.');
  }

  private async advance(change: OrderChange, request: PaymentRequest, last?: Exchange): Promise<Question | undefined> {
    const counts = last && isDeepStrictEqual(last.basis, basisOf(request));
    if (counts) await this.record(change, request, last.answer);
    const step = nextStep(request);
    if (!step || (counts && (step === last.step || step === 'sync'))) return undefined;
    const gateway = this.gateways.of(request.method.gatewayConfig);
    return { step, gateway, request: gatewayRequest(request), basis: basisOf(request) };
  }

  private async record(change: OrderChange, request: PaymentRequest, answer: GatewayAnswer): Promise<void> {
    const before = request.funds;
    recordFunds(change, request, answer);
    const { hash, responseData, payment } = request;
    const funds = request.funds!;
    if (funds === before) return;
    request.checkAt = UNSETTLED.includes(funds) ? new Date() : null;
    if (!ALARMS[funds]) return;
    this.logger.warn(`Order ${change.order.number}, payment ${payment.id}: ${ALARMS[funds]}`);
    await this.webhooks.send(change, `payment.${funds}`, () => ({
      order: orderPayload(change.order),
      payment: paymentPayload(payment),
      paymentRequest: { hash, responseData },
    }));
  }
}

function ask({ step, gateway, request }: Question, begins: boolean): Promise<GatewayAnswer> {
  if (step === 'giveBack') return gateway.giveBack(request);
  const isBeginning = begins && step === 'sync' && request.payment.state !== 'authorized';
  return gateway.answer(isBeginning ? request : { ...request, action: step });
}
