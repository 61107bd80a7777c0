import { invalid } from '#lib/api';
import type { PaymentMethod } from '#lib/payments';
import { offeredShippingMethods, type PricingRegistry, type ShippingOffer } from '#lib/pricing';
import { factsOf, type LoadedOrder, merchandiseOf, standingOf } from '../change/loaded-order.js';
import { servesChannel } from '../change/trade-rules.js';

export function shippingOffers(loaded: LoadedOrder, registry: PricingRegistry): ShippingOffer[] {
  const { order, rules } = loaded;
  // Without an address pricing also names archived methods and those of other channels, which nobody may choose.
  return offeredShippingMethods(factsOf(loaded), standingOf(loaded), rules.pricing, registry).filter(({ code }) => {
    const method = rules.shippingMethods.find(code)!;
    return servesChannel(method, order.channel) && method.archivedAt === null;
  });
}

export const paymentOffers = ({ order, rules }: LoadedOrder): PaymentMethod[] =>
  rules.paymentMethods.all.filter((method) => servesChannel(method, order.channel));

export function offeredPaymentMethod(loaded: LoadedOrder, code: string): PaymentMethod {
  const method = paymentOffers(loaded).find((offer) => offer.code === code);
  if (!method) throw invalid('', `The payment method "${code.slice(0, 255)}" is not offered for this order.`);
  return method;
}

export const needsShipping = (loaded: LoadedOrder): boolean =>
  loaded.order.items.some((item) => merchandiseOf(loaded, item).shippingRequired);
