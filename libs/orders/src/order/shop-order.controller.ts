import { Body, Param, UseInterceptors } from '@nestjs/common';
import { Ctx, groupsOf, Operation, type RequestContext, ResourceController } from '#lib/api';
import { Settings } from '#lib/settings';
import {
  AddItem,
  ChangeQuantity,
  ChoosePaymentMethod,
  ChooseShippingMethod,
  CompleteOrder,
  UpdateCart,
} from '../cart/cart-commands.js';
import { addItem, changeQuantity, removeItem } from '../cart/cart-items.js';
import { ClaimCartInterceptor } from '../cart/claim-cart.interceptor.js';
import { deleteCart } from '../cart/delete-cart.js';
import { PickUpCart } from '../cart/pick-up-cart.js';
import { updateCart } from '../cart/update-cart.js';
import type { OrderTarget } from '../change/order-store.js';
import { cartWithToken, orderWithToken, placedOrderWithToken } from '../change/order-targets.js';
import { type Command, Orders } from '../change/orders.js';
import { choosePaymentMethod, chooseShippingMethod } from '../checkout/checkout-steps.js';
import { completeCheckout } from '../checkout/complete-checkout.js';
import { accountView, cartView } from './order-groups.js';
import { Order } from './order.entity.js';

const ORDER = '/orders/{tokenValue}';
const named = (suffix: string, summary: string): { name: string; summary: string } => ({
  name: `sylius_api_shop_order_${suffix}`,
  summary,
});

@ResourceController('shop', Order, { defaults: { groups: cartView, verifiesSnapshot: true } })
@UseInterceptors(ClaimCartInterceptor)
@Operation.list('/orders', { access: 'signed-in', groups: groupsOf('order').shop.index })
@Operation.get(ORDER)
export class ShopOrderController {
  constructor(
    private readonly orders: Orders,
    private readonly pickUpCart: PickUpCart,
    private readonly settings: Settings,
  ) {}

  @Operation.post('/orders', { summary: 'Picks up a cart.', verifiesSnapshot: false })
  pickUp(@Ctx() context: RequestContext): Promise<Order> {
    return this.pickUpCart.run(context);
  }

  @Operation.post(`${ORDER}/items`, {
    ...named('order_item_post', 'Adds an item to a cart.'),
    example: { productVariant: '/api/v2/shop/product-variants/MUG_BLUE', quantity: 2 },
  })
  addItem(@Ctx() context: RequestContext, @Param('tokenValue') token: string, @Body() input: AddItem): Promise<Order> {
    const { productVariant: variant, quantity } = input;
    return this.change(context, { ...orderWithToken(token), variant }, (cart) =>
      addItem(cart, variant, quantity, this.settings.limits),
    );
  }

  @Operation.patch(`${ORDER}/items/{orderItemId}`, named('order_item_patch', "Changes an item's quantity."))
  changeQuantity(
    @Ctx() context: RequestContext,
    @Param('orderItemId') id: string,
    @Body() input: ChangeQuantity,
  ): Promise<Order> {
    return this.changeCart(context, (cart) => changeQuantity(cart, id, input.quantity, this.settings.limits));
  }

  @Operation.delete(`${ORDER}/items/{orderItemId}`, named('order_item_delete', 'Removes an item from a cart.'))
  removeItem(@Ctx() context: RequestContext, @Param('orderItemId') id: string): Promise<Order> {
    return this.changeCart(context, (cart) => removeItem(cart, id));
  }

  @Operation.put(ORDER, {
    summary: "Sets a cart's e-mail, addresses and coupon.",
    writeGroups: groupsOf('cart').shop.update,
    example: {
      email: 'buyer@example.com',
      billingAddress: {
        firstName: 'First',
        lastName: 'Last',
        street: '1 High Street',
        city: 'London',
        postcode: 'N1 1AA',
        countryCode: 'GB',
      },
    },
  })
  update(@Ctx() context: RequestContext, @Body() input: UpdateCart): Promise<Order> {
    return this.changeCart(context, (cart) => updateCart(cart, input));
  }

  @Operation.patch(`${ORDER}/shipments/{shipmentId}`, {
    ...named('shipment_patch', 'Chooses the shipping method.'),
    example: { shippingMethod: '/api/v2/shop/shipping-methods/POST' },
  })
  chooseShipping(
    @Ctx() context: RequestContext,
    @Param('shipmentId') id: string,
    @Body() input: ChooseShippingMethod,
  ): Promise<Order> {
    return this.changeCart(context, (cart) => chooseShippingMethod(cart, id, input.shippingMethod));
  }

  @Operation.patch(`${ORDER}/payments/{paymentId}`, {
    ...named('payment_patch', 'Chooses the payment method.'),
    example: { paymentMethod: '/api/v2/shop/payment-methods/TRANSFER' },
  })
  choosePayment(
    @Ctx() context: RequestContext,
    @Param('paymentId') id: string,
    @Body() input: ChoosePaymentMethod,
  ): Promise<Order> {
    const target = orderWithToken(context.variables.tokenValue);
    return this.change(context, target, (order) => choosePaymentMethod(order, id, input.paymentMethod));
  }

  @Operation.patch(`/account${ORDER}/payments/{paymentId}`, {
    ...named('payment_patch_account', 'Changes the payment method of a placed order.'),
    access: 'signed-in',
    groups: accountView,
  })
  changePayment(
    @Ctx() context: RequestContext,
    @Param('paymentId') id: string,
    @Body() input: ChoosePaymentMethod,
  ): Promise<Order> {
    const target = placedOrderWithToken(context.variables.tokenValue);
    return this.change(context, target, (order) => choosePaymentMethod(order, id, input.paymentMethod));
  }

  @Operation.patch(`${ORDER}/complete`, named('patch_complete', 'Completes the checkout and places the order.'))
  async complete(@Ctx() context: RequestContext, @Body() { notes = null }: CompleteOrder): Promise<Order> {
    let refusal: Error | undefined;
    const order = await this.changeCart(context, async (cart) => {
      refusal = await completeCheckout(cart, notes);
    });
    if (refusal) throw refusal;
    return order;
  }

  @Operation.delete(ORDER, { summary: 'Deletes a cart.' })
  delete(@Ctx() context: RequestContext): Promise<Order> {
    return this.changeCart(context, deleteCart);
  }

  private changeCart(context: RequestContext, command: Command<void>): Promise<Order> {
    return this.change(context, cartWithToken(context.variables.tokenValue), command);
  }

  private change(context: RequestContext, target: OrderTarget, command: Command<void>): Promise<Order> {
    return this.orders.change(context, target, async (change) => {
      await command(change);
      return change.order;
    });
  }
}
