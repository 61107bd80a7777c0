import { HooksFor, refused, type ResourceHooks, type Write } from '#lib/api';
import { ProductOptionValue } from './product-option-value.entity.js';
import { ProductOption } from './product-option.entity.js';

const FIRST_USE = `
  select value.code as value, variant.code as variant from product_variant_option_values link
  join product_option_value value on value.id = link.product_option_value_id
  join product_variant variant on variant.id = link.product_variant_id
  where value.id = any($1::bigint[]) limit 1`;

/** A foreign key refuses this too, but cannot say which variant is in the way. */
async function refuseIfUsed(values: readonly ProductOptionValue[], { tx }: Write): Promise<void> {
  const use = (await tx.query<{ value: string; variant: string }>(FIRST_USE, [values.map(({ id }) => id)])).at(0);
  if (use) throw refused(`The option value "${use.value}" cannot be deleted: the variant "${use.variant}" has it.`);
}

@HooksFor(ProductOptionValue)
export class ProductOptionValueHooks implements ResourceHooks<ProductOptionValue> {
  beforeDelete(value: ProductOptionValue, write: Write): Promise<void> {
    return refuseIfUsed([value], write);
  }
}

@HooksFor(ProductOption)
export class ProductOptionHooks implements ResourceHooks<ProductOption> {
  readonly needs = ['values.id'];

  beforeDelete({ values }: ProductOption, write: Write): Promise<void> {
    return refuseIfUsed(values, write);
  }
}
