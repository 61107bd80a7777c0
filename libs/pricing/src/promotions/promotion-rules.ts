import { type CartView, unitCount } from '../cart/draft-cart.js';
import { itemsTotal } from '../cart/totals.js';
import type { Configuration } from '../rules/configuration.js';

export type PromotionRule = (configuration: Configuration, cart: CartView) => boolean;

export const promotionRules: Readonly<Record<string, PromotionRule>> = {
  cart_quantity(configuration, cart) {
    const count = configuration.number('count');
    return count !== null && unitCount(cart) >= count;
  },

  item_total(configuration, { facts, lines }) {
    const amount = configuration.section(facts.channel.code).number('amount');
    return amount !== null && itemsTotal(lines) >= amount;
  },

  contains_product(configuration, { lines }) {
    const product = configuration.code('product_code');
    return lines.some((line) => line.variant.productCode === product);
  },

  has_taxon(configuration, { lines }) {
    const taxons = new Set(configuration.codes('taxons'));
    return lines.some((line) => line.variant.taxonCodes.some((taxon) => taxons.has(taxon)));
  },

  total_of_items_from_taxon(configuration, { facts, lines }) {
    const forChannel = configuration.section(facts.channel.code);
    const taxon = forChannel.code('taxon');
    const amount = forChannel.number('amount');
    if (taxon === null || amount === null) return false;
    return itemsTotal(lines.filter((line) => line.variant.taxonCodes.includes(taxon))) >= amount;
  },

  customer_group(configuration, { facts }) {
    const group = configuration.code('group_code');
    return group !== null && facts.customer?.group === group;
  },

  nth_order(configuration, { facts }) {
    return facts.customer !== null && facts.customer.placedOrders + 1 === configuration.number('nth');
  },

  shipping_country(configuration, { facts }) {
    const country = configuration.code('country');
    return country !== null && facts.shippingAddress?.countryCode === country;
  },
};
