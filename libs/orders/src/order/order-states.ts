import { StateMachine } from './state-machine.js';

const beforeCompletion = [
  'cart',
  'addressed',
  'shipping_selected',
  'shipping_skipped',
  'payment_selected',
  'payment_skipped',
] as const;

export type CheckoutState = (typeof beforeCompletion)[number] | 'completed';
export type OrderState = 'cart' | 'new' | 'cancelled' | 'fulfilled';
export type OrderShippingState = 'cart' | 'ready' | 'partially_shipped' | 'shipped' | 'cancelled';
export type ShipmentState = 'cart' | 'ready' | 'shipped' | 'cancelled';
export type PaymentRequestState = 'new' | 'processing' | 'completed' | 'failed' | 'cancelled';
export type PaymentState = PaymentRequestState | 'cart' | 'authorized' | 'refunded' | 'unknown';
export type RefundState = 'pending' | 'completed' | 'failed';
export type OrderPaymentState =
  'cart' | 'awaiting_payment' | `${'' | 'partially_'}${'authorized' | 'paid' | 'refunded'}` | 'cancelled';

export const checkoutStates = new StateMachine('checkout', 'checkoutState', {
  address: [beforeCompletion, 'addressed'],
  select_shipping: [['addressed', 'shipping_selected', 'payment_selected', 'payment_skipped'], 'shipping_selected'],
  skip_shipping: [['addressed'], 'shipping_skipped'],
  select_payment: [['shipping_selected', 'shipping_skipped', 'payment_selected'], 'payment_selected'],
  skip_payment: [['shipping_selected', 'shipping_skipped'], 'payment_skipped'],
  complete: [['payment_selected', 'payment_skipped'], 'completed'],
});

export const orderStates = new StateMachine('order', 'state', {
  create: [['cart'], 'new'],
  cancel: [['new'], 'cancelled'],
  fulfill: [['new'], 'fulfilled'],
});

export const orderPaymentStates = new StateMachine("order's payment", 'paymentState', {
  request_payment: [['cart'], 'awaiting_payment'],
  partially_authorize: [['awaiting_payment', 'partially_authorized'], 'partially_authorized'],
  authorize: [['awaiting_payment', 'partially_authorized'], 'authorized'],
  partially_pay: [['awaiting_payment', 'partially_paid', 'partially_authorized'], 'partially_paid'],
  pay: [['awaiting_payment', 'partially_paid', 'authorized'], 'paid'],
  cancel: [['awaiting_payment', 'authorized', 'partially_authorized'], 'cancelled'],
  partially_refund: [['paid', 'partially_paid', 'partially_refunded'], 'partially_refunded'],
  refund: [['paid', 'partially_paid', 'partially_refunded'], 'refunded'],
});

export const orderShippingStates = new StateMachine("order's shipping", 'shippingState', {
  request_shipping: [['cart'], 'ready'],
  partially_ship: [['ready'], 'partially_shipped'],
  ship: [['ready', 'partially_shipped'], 'shipped'],
  cancel: [['ready'], 'cancelled'],
});

export const paymentStates = new StateMachine('payment', 'state', {
  create: [['cart'], 'new'],
  process: [['new'], 'processing'],
  authorize: [['new', 'processing'], 'authorized'],
  complete: [['new', 'processing', 'authorized'], 'completed'],
  fail: [['new', 'processing', 'authorized'], 'failed'],
  cancel: [['new', 'processing', 'authorized'], 'cancelled'],
  refund: [['completed'], 'refunded'],
});

export const shipmentStates = new StateMachine('shipment', 'state', {
  create: [['cart'], 'ready'],
  ship: [['ready'], 'shipped'],
  cancel: [['ready'], 'cancelled'],
});

// A bank can send a refund back days after the gateway has called it done.
export const refundStates = new StateMachine('refund', 'state', {
  complete: [['pending'], 'completed'],
  fail: [['pending', 'completed'], 'failed'],
});
