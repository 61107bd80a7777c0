// What a case comes to, in the form of its `expected`.
import { pick, recorded } from '../pricing-cases.mjs';

const ADDRESS = { firstName: 'Test', lastName: 'Buyer', street: '1 High Street', city: 'Town', postcode: '12345' };
const TOTALS = `total itemsTotal itemsSubtotal shippingTotal taxTotal taxIncludedTotal taxExcludedTotal
  orderPromotionTotal shippingPromotionTotal`;

const codeIn = (iri) => iri.split('/').at(-1);

/** The API lists a price's and an order's promotions by id, so their order is not compared. */
const PROMOTION_LISTS = new Set(['promotions', 'appliedPromotions', 'catalogPromotions']);

/** One element for each unit, and promotions in the order of their codes. */
export function comparable(result) {
  return JSON.parse(JSON.stringify(result), (key, value) => {
    if (key === 'units') return value.flatMap(({ count = 1, adjustments }) => Array(count).fill(adjustments));
    return PROMOTION_LISTS.has(key) ? value.toSorted() : value;
  });
}

export async function catalogResult({ admin }) {
  const variants = (await admin('GET', 'product-variants?itemsPerPage=500'))['hydra:member'];
  const prices = ({ price, originalPrice, appliedPromotions }) => ({
    price,
    originalPrice,
    appliedPromotions: appliedPromotions.map(({ code }) => code),
  });
  const byChannel = (pricings) =>
    Object.fromEntries(Object.entries(pricings).map(([code, each]) => [code, prices(each)]));
  return Object.fromEntries(variants.map(({ code, channelPricings }) => [code, byChannel(channelPricings)]));
}

async function fillCart(shop, { items, email, billingAddress, shippingAddress, couponCode, shippingMethod }) {
  let cart = await shop('POST', 'orders', {});
  const path = `orders/${cart.tokenValue}`;
  for (const item of items) cart = await shop('POST', `${path}/items`, item);
  if (billingAddress) {
    cart = await shop('PUT', path, {
      email,
      billingAddress: { ...ADDRESS, ...billingAddress },
      shippingAddress: shippingAddress && { ...ADDRESS, ...shippingAddress },
    });
  }
  let couponRejected = false;
  try {
    if (couponCode) cart = await shop('PUT', path, { couponCode });
  } catch (error) {
    couponRejected = error.violations?.[0].propertyPath === 'couponCode';
    if (!couponRejected) throw error;
  }
  if (shippingMethod) await shop('PATCH', `${path}/shipments/${cart.shipments[0].id}`, { shippingMethod });
  return { cart: await shop('GET', path), couponRejected };
}

/**
 * Totals, lines and methods are those that the shop API shows. It tells neither an adjustment's unit nor its origin,
 * and the admin API shows no carts, so adjustments, promotions and the payment's amount come from the stored order.
 */
export async function cartResult(store, input) {
  const { cart, couponRejected } = await fillCart(store.shop, input.cart);
  const stored = await store.storedOrder(cart.tokenValue);
  const catalog = input.catalogPromotions ? await catalogResult(store) : {};
  return {
    ...pick(cart, TOTALS),
    promotions: stored.promotions.map(({ code }) => code),
    shippingMethod: cart.shipments.length > 0 ? codeIn(cart.shipments[0].method) : null,
    adjustments: [...stored.shipments, stored].flatMap(({ adjustmentsData }) => adjustmentsData.map(recorded)),
    paymentAmount: stored.payments.at(0)?.amount ?? null,
    ...(couponRejected && { couponRejected }),
    items: cart.items.map((item) => {
      const variant = codeIn(item.variant);
      const applied = catalog[variant]?.[input.channel.code].appliedPromotions ?? [];
      const { units } = stored.items.find(({ id }) => id === item.id);
      return {
        variant,
        ...pick(item, 'quantity unitPrice originalUnitPrice discountedUnitPrice subtotal total'),
        ...(applied.length > 0 && { catalogPromotions: applied }),
        units: Array.from(units, ({ adjustments }) => ({ adjustments: adjustments.map(recorded) })),
      };
    }),
  };
}
