import { Finder, having, HooksFor, type ResourceHooks, type Violation, violation, type Write } from '#lib/api';
import type { ProductOption } from '../option/product-option.entity.js';
import { Product } from '../product/product.entity.js';
import { ProductVariant } from './product-variant.entity.js';

const TWIN = `
  select code from product_variant sibling
  where product_id = $1 and id is distinct from $2::bigint and $3::bigint[] <@ array(
    select product_option_value_id from product_variant_option_values where product_variant_id = sibling.id)
  limit 1`;

/** Writes of variants take turns for their positions, so what these rules read of siblings stays true. */
@HooksFor(ProductVariant)
export class ProductVariantHooks implements ResourceHooks<ProductVariant> {
  constructor(private readonly finder: Finder) {}

  async validate(variant: ProductVariant, write: Write): Promise<Violation[]> {
    const id = (variant.product as Product | null)?.id;
    const search = { select: ['options.code', 'channels.code'], where: having({ id }) };
    const product = id === undefined ? undefined : await this.finder.one(write.tx, write.context, Product, search);
    if (!product) return [];
    const before = write.before(variant);
    return [
      ...(before?.optionValues === variant.optionValues
        ? []
        : await checkOptionValues(variant, product.options, write)),
      ...(before?.channelPricings === variant.channelPricings ? [] : missingPrices(variant, product)),
    ];
  }
}

async function checkOptionValues(
  variant: ProductVariant,
  options: ProductOption[],
  { tx }: Write,
): Promise<Violation[]> {
  const { id, product, optionValues } = variant;
  const problems = options
    .filter((wanted) => optionValues.filter(({ option }) => option.id === wanted.id).length !== 1)
    .map(({ code }) => `Give exactly one value of the option "${code}".`);
  if (options.length > 0 && problems.length === 0) {
    const values = optionValues
      .filter(({ option }) => options.some((own) => own.id === option.id))
      .map((value) => value.id);
    const twins = await tx.query<{ code: string }>(TWIN, [product.id, id ?? null, values]);
    problems.push(...twins.map(({ code }) => `The variant "${code}" has the same option values.`));
  }
  return problems.map((message) => violation('', message));
}

function missingPrices({ channelPricings }: ProductVariant, { channels }: Product): Violation[] {
  return channels
    .filter(({ code }) => channelPricings.find(({ channelCode }) => channelCode === code)?.price == null)
    .map(({ code }) => violation(`channelPricings[${code}].price`, 'The product is in this channel: give a price.'));
}
