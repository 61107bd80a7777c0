import type { Violation } from '#lib/api';

export const paymentActions = [
  'capture',
  'authorize',
  'refund',
  'cancel',
  'status',
  'sync',
  'payout',
  'notify',
] as const;
export type PaymentAction = (typeof paymentActions)[number];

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
}

export type GatewayAction = (
  request: GatewayRequest,
  settings: GatewaySettings,
) => GatewayAnswer | Promise<GatewayAnswer>;

/** One way of taking payments. Register it with `PaymentGateways`. */
export interface Gateway {
  /** The settings that are stored encrypted and never returned. */
  readonly secrets?: readonly string[];
  /** A request for any other action is refused. */
  readonly actions: Readonly<Partial<Record<PaymentAction, GatewayAction>>>;
  /** Checks what an administrator saves. Each `propertyPath` is the name of a setting. */
  validate?(settings: GatewaySettings): readonly Violation[];
  /** What a storefront needs to start the payment, such as a public key. */
  shopConfiguration?(payment: GatewayPayment, settings: GatewaySettings): object | Promise<object>;
}
