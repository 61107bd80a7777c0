import { Param, UseInterceptors } from '@nestjs/common';
import {
  type Context,
  Ctx,
  Operation,
  type RequestContext,
  ResourceController,
  type Translatable,
  translationIn,
} from '#lib/api';
import { PaymentMethod } from '#lib/payments';
import { Database } from '#lib/platform';
import { PricingRegistry } from '#lib/pricing';
import { ShippingMethod } from '#lib/shipping';
import { ClaimCartInterceptor } from '../cart/claim-cart.interceptor.js';
import type { LoadedOrder } from '../change/loaded-order.js';
import { OrderStore } from '../change/order-store.js';
import { visibleCart } from '../change/order-targets.js';
import { paymentOffers, shippingOffers } from './offers.js';

const has = (parts: readonly { id: number }[], id: string): boolean => parts.some((part) => String(part.id) === id);

/** A copy, since the snapshot's entities are shared. */
const localized = <T extends Translatable>(method: T, context: Context): T => ({
  ...method,
  translation: translationIn(method, context),
});

/** What a cart may choose from. For a cart out of reach the lists are empty, as for an unknown one. */
@ResourceController('shop', ShippingMethod, { defaults: { pagination: false } })
@UseInterceptors(ClaimCartInterceptor)
export class OffersController {
  constructor(
    private readonly database: Database,
    private readonly store: OrderStore,
    private readonly registry: PricingRegistry,
  ) {}

  @Operation.list('/orders/{tokenValue}/shipments/{shipmentId}/methods', {
    name: 'sylius_api_shop_order_shipment_shipping_method_get_collection',
    summary: 'Lists the shipping methods offered for a cart, with their prices.',
  })
  async shipping(@Ctx() context: RequestContext, @Param('shipmentId') id: string): Promise<ShippingMethod[]> {
    const cart = await this.cart(context);
    if (!cart || !has(cart.order.shipments, id)) return [];
    const offers = shippingOffers(cart, this.registry);
    return offers.map(({ code, price }) => ({ ...localized(cart.rules.shippingMethods.find(code)!, context), price }));
  }

  @Operation.list('/orders/{tokenValue}/payments/{paymentId}/methods', {
    name: 'sylius_api_shop_order_payment_payment_method_get_collection',
    summary: 'Lists the payment methods offered for a cart.',
    resource: PaymentMethod,
  })
  async payment(@Ctx() context: RequestContext, @Param('paymentId') id: string): Promise<PaymentMethod[]> {
    const cart = await this.cart(context);
    return cart && has(cart.order.payments, id) ? paymentOffers(cart).map((method) => localized(method, context)) : [];
  }

  private cart(context: RequestContext): Promise<LoadedOrder | undefined> {
    return this.store.read(this.database, context, visibleCart(context.variables.tokenValue));
  }
}
