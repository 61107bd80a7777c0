import { type Shape, shapes } from '#lib/channels';

const { codeOf, fraction, listOf, money, number, object, optional, perChannel } = shapes;

export const ruleShapes: Readonly<Record<string, Shape>> = {
  cart_quantity: object({ count: number }),
  item_total: perChannel({ amount: number }),
  contains_product: object({ product_code: codeOf('product') }),
  has_taxon: object({ taxons: listOf(codeOf('taxon')) }),
  total_of_items_from_taxon: perChannel({ amount: number, taxon: codeOf('taxon') }),
  customer_group: object({ group_code: codeOf('customer_group') }),
  nth_order: object({ nth: number }),
  shipping_country: object({ country: codeOf('country') }),
};

const filters = optional(
  object({
    price_range_filter: optional(object({ min: optional(number), max: optional(number) })),
    taxons_filter: optional(object({ taxons: optional(listOf(codeOf('taxon'))) })),
    products_filter: optional(object({ products: optional(listOf(codeOf('product'))) })),
  }),
);

export const actionShapes: Readonly<Record<string, Shape>> = {
  order_fixed_discount: perChannel({ amount: money }),
  order_percentage_discount: object({ percentage: fraction }),
  unit_fixed_discount: perChannel({ amount: money, filters }),
  unit_percentage_discount: perChannel({ percentage: fraction, filters }),
  shipping_percentage_discount: object({ percentage: fraction }),
};
