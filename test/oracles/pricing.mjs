// Compares the built pricing lib with recorded cases, unit by unit.
// Usage: node test/oracles/pricing.mjs DIR, where DIR holds carts.jsonl and catalog-promotions.jsonl.
import { deepStrictEqual } from 'node:assert';
import {
  applyCatalogPromotions,
  compileRules,
  couponProblem,
  decidePayment,
  priceCart,
  PricingRegistry,
  withAncestors,
} from '../../dist/libs/pricing/src/index.js';
import { checkCases, pick, readCases, recorded } from './pricing-cases.mjs';

// The cases' dates lie in 2001–2002 or 2097–2099.
const now = new Date('2030-01-01T00:00:00Z');
const registry = new PricingRegistry();
const date = (text) => (text ? new Date(text) : null);
const taxonsOf = (product) => (product.productTaxons ?? []).map(({ taxon }) => taxon);

function catalogOf(input) {
  const parents = new Map((input.taxons ?? []).map(({ code, parent }) => [code, parent]));
  const promotions = (input.catalogPromotions ?? []).map((promotion) => ({
    ...{ enabled: true, exclusive: false, channels: [], scopes: [], actions: [], ...promotion },
    startDate: date(promotion.startDate),
    endDate: date(promotion.endDate),
  }));
  const entries = input.products.flatMap((product) =>
    product.variants.map((variant) => {
      const before = Object.entries(variant.channelPricings ?? {}).map(([channelCode, pricing]) => ({
        ...{ channelCode, price: null, originalPrice: null, minimumPrice: 0, appliedPromotions: [] },
        ...pricing,
      }));
      const taxonCodesWithAncestors = withAncestors(taxonsOf(product), parents);
      const subject = { code: variant.code, productCode: product.code, taxonCodesWithAncestors };
      const prices = applyCatalogPromotions(subject, before, promotions, now, registry);
      return [variant.code, { product, variant, prices }];
    }),
  );
  return new Map(entries);
}

function rulesOf({ zones = [], taxRates = [], shippingMethods = [], promotions = [] }) {
  return compileRules({
    zones: zones.map((zone) => ({ ...zone, members: (zone.members ?? []).map(({ code }) => code) })),
    taxRates: taxRates.map((rate) => ({
      ...{ name: rate.code, includedInPrice: false, ...rate },
      startDate: date(rate.startDate),
      endDate: date(rate.endDate),
    })),
    shippingMethods: shippingMethods.map((method) => ({
      ...{ names: {}, enabled: true, channels: [], rules: [], taxCategory: null, category: null, ...method },
      categoryRequirement: method.categoryRequirement ?? 1,
      archived: Boolean(method.archivedAt),
      calculator: method.shippingChargesCalculator,
      configuration: method.shippingChargesCalculatorConfiguration,
    })),
    promotions: promotions.map((promotion) => ({
      ...{ name: promotion.code, exclusive: false, appliesToDiscounted: true, couponBased: false },
      ...{ channels: [], rules: [], actions: [], ...promotion },
      archived: Boolean(promotion.archivedAt),
      startsAt: date(promotion.startsAt),
      endsAt: date(promotion.endsAt),
    })),
  });
}

function couponOf({ promotions = [], cart }) {
  for (const promotion of promotions) {
    const coupon = promotion.coupons?.find(({ code }) => code === cart.couponCode);
    if (!coupon) continue;
    const unused = { used: 0, customerUses: 0, usageLimit: null, perCustomerUsageLimit: null };
    return { ...unused, ...coupon, promotionCode: promotion.code, expiresAt: date(coupon.expiresAt) };
  }
  return null;
}

function factsOf(input, pricingOf, catalog) {
  const { cart, channel, customers = [], promotions = [] } = input;
  const lines = cart.items.map(({ productVariant, quantity }) => {
    const { product, variant } = catalog.get(productVariant);
    const { price, originalPrice, minimumPrice, appliedPromotions } = pricingOf(productVariant);
    return {
      quantity,
      variant: {
        ...{ taxCategory: null, shippingCategory: null, shippingRequired: true, weight: null, ...variant },
        ...{ price, originalPrice, minimumPrice, catalogPromotionApplied: appliedPromotions.length > 0 },
        productCode: product.code,
        taxonCodes: taxonsOf(product),
      },
    };
  });
  const group = customers.find(({ email }) => email === cart.email)?.group ?? null;
  return {
    now,
    locale: 'en_US',
    channel: { defaultTaxZone: null, ...channel },
    lines,
    billingAddress: cart.billingAddress ?? null,
    shippingAddress: cart.shippingAddress ?? cart.billingAddress ?? null,
    customer: cart.email ? { group, placedOrders: 0 } : null,
    coupon: couponOf(input),
    exhaustedPromotions: promotions.filter(({ usageLimit }) => usageLimit === 0).map(({ code }) => code),
    shipment: cart.shippingMethod ? { methodCode: cart.shippingMethod } : null,
  };
}

function cartResult(input) {
  const catalog = catalogOf(input);
  const pricingOf = (code) => catalog.get(code).prices.find(({ channelCode }) => channelCode === input.channel.code);
  const rules = rulesOf(input);
  const facts = factsOf(input, pricingOf, catalog);
  const priced = priceCart(facts, rules, registry);

  // The coupon is offered to the cart before a shipping method is chosen.
  const before = { ...facts, coupon: null, shipment: null };
  const couponRejected =
    input.cart.couponCode &&
    (!facts.coupon || couponProblem(facts.coupon, before, priceCart(before, rules, registry), rules, registry));

  return {
    ...pick(priced, 'total itemsTotal itemsSubtotal shippingTotal taxTotal taxIncludedTotal taxExcludedTotal'),
    ...pick(priced, 'orderPromotionTotal shippingPromotionTotal promotions'),
    shippingMethod: priced.shipment?.methodCode ?? null,
    adjustments: [...(priced.shipment?.adjustments ?? []), ...priced.adjustments].map(recorded),
    paymentAmount:
      decidePayment({ total: priced.total, hasCartPayment: false, defaultMethodCode: 'CASH' }).amount ?? null,
    ...(couponRejected && { couponRejected: true }),
    items: priced.lines.map((line, index) => {
      const { code } = facts.lines[index].variant;
      const { appliedPromotions } = pricingOf(code);
      return {
        variant: code,
        ...pick(line, 'quantity unitPrice originalUnitPrice discountedUnitPrice subtotal total'),
        ...(appliedPromotions.length > 0 && { catalogPromotions: appliedPromotions }),
        // Both sides merge equal neighbours, so equal runs mean that every unit is equal.
        units: line.units.map(({ count, adjustments }) => ({ count, adjustments: adjustments.map(recorded) })),
      };
    }),
  };
}

function catalogResult(input) {
  const byChannel = (prices) =>
    Object.fromEntries(
      prices.map((price) => [price.channelCode, pick(price, 'price originalPrice appliedPromotions')]),
    );
  return Object.fromEntries([...catalogOf(input)].map(([code, { prices }]) => [code, byChannel(prices)]));
}

const resultOf = { cart: cartResult, catalog: catalogResult };
const cases = readCases(process.argv[2], 'node test/oracles/pricing.mjs DIR');
await checkCases(cases, ({ kind, input, expected }) => deepStrictEqual(resultOf[kind](input), expected));
