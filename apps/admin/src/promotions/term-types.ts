export type Setting = 'money' | 'percentage' | 'count' | 'code' | 'codes' | 'json';

/** What a type of rule, scope or action is configured with. */
export interface TermType {
  name: string;
  settings: Record<string, Setting>;
  /** The settings stand under the code of every channel. */
  perChannel?: true;
}

export type TermTypes = Record<string, TermType>;

export const RULES: TermTypes = {
  cart_quantity: { name: 'The cart has at least so many units', settings: { count: 'count' } },
  item_total: { name: 'The items total at least', settings: { amount: 'money' }, perChannel: true },
  contains_product: { name: 'The cart has a product', settings: { product_code: 'code' } },
  has_taxon: { name: 'The cart has a product from a taxon', settings: { taxons: 'codes' } },
  total_of_items_from_taxon: {
    name: 'The items from a taxon total at least',
    settings: { taxon: 'code', amount: 'money' },
    perChannel: true,
  },
  customer_group: { name: 'The customer is in a group', settings: { group_code: 'code' } },
  nth_order: { name: "It is the customer's nth order", settings: { nth: 'count' } },
  shipping_country: { name: 'It is shipped to a country', settings: { country: 'code' } },
};

export const ACTIONS: TermTypes = {
  order_percentage_discount: { name: 'A percentage off the order', settings: { percentage: 'percentage' } },
  order_fixed_discount: { name: 'An amount off the order', settings: { amount: 'money' }, perChannel: true },
  unit_percentage_discount: {
    name: 'A percentage off each unit',
    settings: { percentage: 'percentage', filters: 'json' },
    perChannel: true,
  },
  unit_fixed_discount: {
    name: 'An amount off each unit',
    settings: { amount: 'money', filters: 'json' },
    perChannel: true,
  },
  shipping_percentage_discount: { name: 'A percentage off shipping', settings: { percentage: 'percentage' } },
};

export const SCOPES: TermTypes = {
  for_taxons: { name: 'Products in taxons', settings: { taxons: 'codes' } },
  for_products: { name: 'Products', settings: { products: 'codes' } },
  for_variants: { name: 'Variants', settings: { variants: 'codes' } },
};

export const CATALOG_ACTIONS: TermTypes = {
  percentage_discount: { name: 'A percentage off', settings: { amount: 'percentage' } },
  fixed_discount: { name: 'An amount off', settings: { amount: 'money' }, perChannel: true },
};
