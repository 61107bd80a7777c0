import { ApiModels, HooksFor, lockRanks, type ResourceHooks, type Violation, violation, type Write } from '#lib/api';
import { ImageStore } from '#lib/channels';
import { ProductTaxon } from '../taxon/product-taxon.entity.js';
import { ProductVariant } from '../variant/product-variant.entity.js';
import { Product } from './product.entity.js';
import { lacksSlug, slugFor } from './slug.js';

const FIRST_UNPRICED = `
  select channel_code as channel, min(variant.code) as variant
  from product_variant variant, unnest($2::text[]) wanted (channel_code)
  where variant.product_id = $1 and not exists (
    select from channel_pricing
    where product_variant_id = variant.id and channel_code = wanted.channel_code and price is not null)
  group by channel_code order by channel_code`;

const SIMPLE_AND_CODE_TAKEN = `
  select from product_variant where code = $2 and product_id <> $1
    and (select count(*) from product_variant where product_id = $1) = 1`;

const CLOSE_GAPS_IN_TAXONS = `
  update product_taxon later set position = later.position - 1 from product_taxon own
  where own.product_id = $1 and later.taxon_id = own.taxon_id and later.position > own.position`;

@HooksFor(Product)
export class ProductHooks implements ResourceHooks<Product> {
  constructor(
    private readonly models: ApiModels,
    private readonly images: ImageStore,
  ) {}

  async prepare(product: Product, write: Write): Promise<void> {
    for (const translation of product.translations.filter(lacksSlug)) translation.slug = slugFor(translation);
    const before = write.before(product);
    if (!before || (before.options === product.options && before.channels === product.channels)) return;
    // Variants are checked against the options and channels, so none may be written while these change.
    await lockRanks(write.tx, this.models.of(ProductVariant));
    const variants = await write.tx.query('select from product_variant where product_id = $1 limit 1', [product.id]);
    if (variants.length > 0) product.options = before.options;
  }

  async validate(product: Product, write: Write): Promise<Violation[]> {
    const before = write.before(product);
    if (!before) return [];
    return [
      ...(product.options.length === 0 ? await this.codeOfSimpleProduct(product, write) : []),
      ...(product.channels === before.channels ? [] : await this.missingPrices(product, write)),
    ];
  }

  async beforeDelete({ id }: Product, { tx }: Write): Promise<void> {
    await lockRanks(tx, this.models.of(ProductTaxon));
    await tx.query(CLOSE_GAPS_IN_TAXONS, [id]);
    await this.images.release(tx, await tx.query('select path from product_image where owner_id = $1', [id]));
  }

  private async codeOfSimpleProduct({ id, code }: Product, { tx }: Write): Promise<Violation[]> {
    const rivals = await tx.query(SIMPLE_AND_CODE_TAKEN, [id, code]);
    return rivals.map(() => violation('code', 'A variant of another product has the code of this simple product.'));
  }

  private async missingPrices({ id, channels }: Product, { tx }: Write): Promise<Violation[]> {
    const codes = channels.map(({ code }) => code);
    const missing = await tx.query<{ channel: string; variant: string }>(FIRST_UNPRICED, [id, codes]);
    return missing.map(({ channel, variant }) =>
      violation('channels', `Give every variant a price in the channel "${channel}" first. "${variant}" has none.`),
    );
  }
}
