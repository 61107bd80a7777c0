import type { Including, Result } from '#lib/client';
import { allIncluded } from '../api/relations.js';

export type Variant = Including<
  Result<'sylius_api_shop_product_variant_get'>,
  {
    optionValues: Result<'sylius_api_shop_product_option_product_option_value_get'>;
    product: Result<'sylius_api_shop_product_get'>;
  }
>;

/** Like "Moss / Large". It is empty for a variant without options. */
export function optionsOf({ optionValues }: Variant): string {
  return allIncluded(optionValues)
    .map(({ value }) => value)
    .join(' / ');
}
