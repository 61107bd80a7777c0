import type { GatewayPayment, GatewayRequest } from '#lib/payments';
import type { Payment } from '../payment/payment.entity.js';
import type { PaymentRequest } from './payment-request.entity.js';

export const gatewayPayment = ({ id, amount, currencyCode, state, details, order }: Payment): GatewayPayment => ({
  id,
  amount,
  currencyCode,
  state,
  details,
  orderNumber: order.number,
});

export const gatewayRequest = ({ hash, action, payload, responseData, payment }: PaymentRequest): GatewayRequest => ({
  hash,
  action,
  payload,
  responseData,
  amount: payment.amount,
  payment: gatewayPayment(payment),
});
