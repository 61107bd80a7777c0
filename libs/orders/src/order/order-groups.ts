import { groupsOf } from '#lib/api';

/** An order as the shop shows it during and after the checkout. */
export const cartView = groupsOf('cart').shop.show;

/** An order as a customer's account shows it. */
export const accountView = groupsOf('order').shop.named('account:show');

/** An order as an administrator sees it. */
export const adminOrderView = groupsOf('order').admin.read;

/** Sent only on request, since Sylius's orders have no dates. */
export const orderDates = ['cartwright:admin:order:dates'];

/** The `uriVariables` of what is found below an order's path. */
export const underOrder = { tokenValue: 'order.tokenValue', paymentId: 'id', shipmentId: 'id' };
