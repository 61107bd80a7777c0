import type { IncomingHttpHeaders } from 'node:http';
import type { Violation } from '#lib/api';

export type PaymentAction = 'capture' | 'authorize' | 'refund' | 'cancel' | 'status' | 'sync' | 'payout' | 'notify';

/** A payment method's `gatewayConfig.config`, with its secrets. */
export type GatewaySettings = Readonly<Record<string, unknown>>;

export interface GatewayPayment {
  readonly id: number;
  /** In hundredths, whatever the currency. */
  readonly amount: number;
  readonly currencyCode: string;
  readonly state: string;
  readonly details: object;
  /** Null while the order is a cart. */
  readonly orderNumber: string | null;
}

export interface GatewayRequest {
  /** The idempotency key: the UUID of the payment request or of the refund, the same each time it is sent again. */
  readonly hash: string;
  readonly action: string;
  /** What to take or give back, in hundredths. A refund may be for less than the payment. */
  readonly amount: number;
  /** As the client sent it. Never trust it. */
  readonly payload: unknown;
  /** What the gateway has answered so far. */
  readonly responseData: object;
  readonly payment: GatewayPayment;
}

/** What an answer leaves out stays as it is. */
export interface GatewayAnswer {
  /** `processing` keeps the request or refund open; the others are final. A gateway that cannot tell throws. */
  readonly state: 'processing' | 'completed' | 'failed' | 'cancelled';
  /** The shopper can read it. */
  readonly responseData?: object;
  readonly paymentTransition?: 'process' | 'authorize' | 'complete' | 'fail' | 'cancel' | 'refund';
  readonly paymentDetails?: object;
  /** Why the money that it reports is not the payment's amount in the payment's currency. It then pays nothing. */
  readonly mismatch?: string;
  /** Why it has not done what was asked, for an administrator. */
  readonly refusal?: string;
}

export type GatewayAction = (
  request: GatewayRequest,
  settings: GatewaySettings,
) => GatewayAnswer | Promise<GatewayAnswer>;

/** What a gateway's webhook is about. Each is named by the `hash` that the gateway was given. */
export type GatewayNotice =
  | { readonly about: 'request'; readonly hash: string }
  | { readonly about: 'refund'; readonly hash: string; readonly answer: GatewayAnswer };

/**
 * For a gateway at which money moves without the shop being asked. It needs the actions `capture`, `authorize`, `sync`
 * and `cancel`. Each is given the shopper's request with what was last answered, must bear being repeated, and says in
 * `paymentTransition` where the money stands now: on its way (`process`), held (`authorize`) or taken (`complete`).
 * The state `failed` or `cancelled` promises that no money can come any more.
 */
export interface Reconciliation {
  /** Throws a 400 unless the gateway has signed the body. Gives undefined for what does not concern the shop. */
  readNotice(body: Buffer, headers: IncomingHttpHeaders, settings: GatewaySettings): Promise<GatewayNotice | undefined>;
  /** Refunds all that a request has taken, because no payment has a use for it. */
  readonly giveBack: GatewayAction;
}

/** One way of taking payments. Register it with `PaymentGateways`. */
export interface Gateway {
  /** The settings that are stored encrypted and never returned. */
  readonly secrets?: readonly string[];
  /** A request for any other action is refused. */
  readonly actions: Readonly<Partial<Record<PaymentAction, GatewayAction>>>;
  readonly reconciliation?: Reconciliation;
  /** Checks what an administrator saves. Each `propertyPath` is the name of a setting. */
  validate?(settings: GatewaySettings): readonly Violation[];
  /** What a storefront needs to start the payment, such as a public key. */
  shopConfiguration?(payment: GatewayPayment, settings: GatewaySettings): object | Promise<object>;
}
