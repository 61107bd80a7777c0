import { Body, Param, UseInterceptors } from '@nestjs/common';
import { Ctx, groupsOf, notFound, Operation, type RequestContext, ResourceController, searchFilter } from '#lib/api';
import { PaymentGateways } from '#lib/payments';
import { Database } from '#lib/platform';
import { ClaimCartInterceptor } from '../cart/claim-cart.interceptor.js';
import { partWithId } from '../change/order-change.js';
import { OrderStore } from '../change/order-store.js';
import { visibleOrder } from '../change/order-targets.js';
import { Order } from '../order/order.entity.js';
import { gatewayPayment } from './gateway-payment.js';
import { AddPaymentRequest, UpdatePaymentRequest } from './payment-request-commands.js';
import { fundsView, PaymentRequest } from './payment-request.entity.js';
import { PaymentRequests } from './payment-requests.js';

// "show" for "shop" is how Sylius names these operations.
@ResourceController('shop', PaymentRequest, { defaults: { verifiesSnapshot: true } })
@UseInterceptors(ClaimCartInterceptor)
@Operation.get('/payment-requests/{hash}', { name: 'sylius_api_show_payment_request_get' })
export class ShopPaymentRequestController {
  constructor(
    private readonly database: Database,
    private readonly gateways: PaymentGateways,
    private readonly requests: PaymentRequests,
    private readonly store: OrderStore,
  ) {}

  @Operation.post('/orders/{tokenValue}/payment-requests', {
    name: 'sylius_api_show_payment_request_post',
    summary: "Asks a payment's gateway to take it, or how it stands.",
  })
  add(
    @Ctx() context: RequestContext,
    @Param('tokenValue') token: string,
    @Body() input: AddPaymentRequest,
  ): Promise<PaymentRequest> {
    return this.requests.add(context, token, input);
  }

  @Operation.put('/payment-requests/{hash}', {
    name: 'sylius_api_show_payment_request_put',
    summary: 'Sends an open request to its gateway again, with a new payload.',
  })
  update(
    @Ctx() context: RequestContext,
    @Param('hash') hash: string,
    @Body() input: UpdatePaymentRequest,
  ): Promise<PaymentRequest> {
    return this.requests.update(context, hash, input);
  }

  @Operation.get('/orders/{tokenValue}/payments/{paymentId}/configuration', {
    name: 'sylius_api_shop_order_payment_get_configuration',
    summary: 'Gives what a storefront needs to start a payment with its gateway.',
    resource: Order,
    groups: [],
    returns: { oneOf: [{ type: 'object' }, { type: 'array', items: {} }] },
  })
  async configuration(
    @Ctx() context: RequestContext,
    @Param('tokenValue') token: string,
    @Param('paymentId') id: string,
  ): Promise<object> {
    const loaded = await this.store.read(this.database, context, visibleOrder(token));
    if (!loaded) throw notFound();
    const payment = partWithId(loaded.order.payments, id);
    return this.gateways.of(payment.method.gatewayConfig).shopConfiguration(gatewayPayment(payment));
  }
}

@ResourceController('admin', PaymentRequest)
@Operation.list('/payment-requests', {
  name: 'cartwright_api_admin_payment_request_get_collection',
  summary: 'Lists the requests of all payments, and where their money is.',
  groups: [...groupsOf('payment_request').admin.read, ...fundsView],
  order: { id: 'DESC' },
  filters: [
    searchFilter('cartwright_api.search_filter.admin.payment_request', { funds: 'exact', 'payment.id': 'exact' }),
  ],
})
@Operation.get('/payment-requests/{hash}')
@Operation.list('/payments/{paymentId}/payment-requests', {
  name: 'sylius_api_admin_payment_payment_request_get_collection',
  uriVariables: { paymentId: 'payment.id' },
  filters: [
    searchFilter('sylius_api.search_filter.admin.payment_request', {
      action: 'exact',
      'method.code': 'exact',
      state: 'exact',
    }),
  ],
})
export class AdminPaymentRequestController {}
