import { Param, UseInterceptors } from '@nestjs/common';
import { Ctx, Operation, orderFilter, refused, type RequestContext, ResourceController, searchFilter } from '#lib/api';
import { PaymentGateways } from '#lib/payments';
import { ClaimCartInterceptor } from '../cart/claim-cart.interceptor.js';
import { partWithId } from '../change/order-change.js';
import { orderOfPayment } from '../change/order-targets.js';
import { Orders } from '../change/orders.js';
import { underOrder } from '../order/order-groups.js';
import { Captures } from '../payment-request/captures.js';
import { recordRefund, refundRest, requestRefund } from '../refund/refund-steps.js';
import { Payment } from './payment.entity.js';

@ResourceController('shop', Payment, { name: 'order_payment' })
@UseInterceptors(ClaimCartInterceptor)
@Operation.get('/orders/{tokenValue}/payments/{paymentId}', { uriVariables: underOrder })
export class ShopPaymentController {}

const filters = [
  searchFilter('sylius_api.search_filter.admin.payment', { state: 'exact', 'order.channel.code': 'exact' }),
  orderFilter('sylius_api.order_filter.admin.payment', ['createdAt']),
];

@ResourceController('admin', Payment)
@Operation.list('/payments', { filters, order: { createdAt: 'DESC' } })
@Operation.list('/orders/{tokenValue}/payments', {
  name: 'sylius_api_admin_order_payment_get_collection',
  uriVariables: underOrder,
})
@Operation.get('/payments/{id}')
export class AdminPaymentController {
  constructor(
    private readonly captures: Captures,
    private readonly gateways: PaymentGateways,
    private readonly orders: Orders,
  ) {}

  @Operation.patch('/payments/{id}/complete', {
    name: 'sylius_api_admin_payment_patch_complete',
    summary: 'Marks a payment as received, or captures it if its gateway holds the money.',
  })
  complete(@Ctx() context: RequestContext, @Param('id') id: string): Promise<Payment> {
    return this.captures.complete(context, id);
  }

  @Operation.patch('/payments/{id}/refund', {
    name: 'sylius_api_admin_payment_patch_refund',
    summary: 'Marks a payment as refunded, or asks for the refund if its gateway has the money.',
  })
  refund(@Ctx() context: RequestContext, @Param('id') id: string): Promise<Payment> {
    return this.orders.change(context, orderOfPayment(id), (change) => {
      const payment = partWithId(change.order.payments, id);
      if (payment.refundingAmount > 0) {
        throw refused('A refund of this payment is pending. Wait until it has completed or failed.');
      }
      refundRest(
        change,
        payment,
        this.gateways.isReconciled(payment.method.gatewayConfig) ? requestRefund : recordRefund,
      );
      return payment;
    });
  }
}
