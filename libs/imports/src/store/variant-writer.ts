import type { Transaction } from '#lib/platform';
import {
  ChannelPricing,
  type Product,
  type ProductOption,
  ProductVariant,
  ProductVariantTranslation,
  recordPrices,
} from '#lib/products';
import type { CatalogueProduct, CatalogueVariant } from '../catalogue/catalogue.js';
import type { Warnings } from '../catalogue/warnings.js';
import type { Destination } from './destination.js';
import type { Edits } from './edits.js';
import { matchVariants } from './match-variants.js';
import { count, newTally } from './summary.js';
import type { VariantCodes } from './variant-codes.js';
import type { Vocabulary } from './vocabulary.js';

/** Brings a product's variants and their prices in line with the file. It deletes none, since orders refer to them. */
export class VariantWriter {
  readonly tally = newTally();
  private repriced: ChannelPricing[] = [];

  constructor(
    private readonly edits: Edits,
    private readonly vocabulary: Vocabulary,
    private readonly codes: VariantCodes,
    private readonly destination: Destination,
    private readonly warnings: Warnings,
  ) {}

  /** Gives the entity of each of the source's variants. */
  write(product: Product, source: CatalogueProduct, options: readonly ProductOption[]): ProductVariant[] {
    const wanted = source.variants.map(({ sku, optionValues }) => ({
      sku,
      optionValues: optionValues.map((value, index) => this.vocabulary.value(options[index], value)),
    }));
    const matches = matchVariants(wanted, product.variants);
    const matched = new Set(matches);
    const unlisted = product.variants.filter((variant) => !matched.has(variant));
    for (const variant of unlisted) this.leave(variant, options, source.row);

    // A file that lists only some of the variants says nothing of their order.
    let end = (product.variants.at(-1)?.position ?? -1) + 1;
    return source.variants.map((each, index) => {
      const [stored, before] = [matches[index], this.edits.count];
      const position = unlisted.length === 0 ? index : (stored?.position ?? end++);
      const variant = this.edits.put(ProductVariant, stored, { product }, { position, ...wanted[index] });
      if (!stored) this.codes.request(variant, each);
      this.describe(variant, each, each.taxable ?? (stored ? undefined : true));
      this.price(variant, each);
      count(this.tally, stored !== undefined, this.edits.count > before);
      return variant;
    });
  }

  /** Call it once the edits are written. */
  async logPrices(tx: Transaction): Promise<void> {
    const ids = this.repriced.map(({ id }) => id);
    this.repriced = [];
    await recordPrices(tx, ids);
  }

  private describe(variant: ProductVariant, source: CatalogueVariant, taxable: boolean | undefined): void {
    const { name, enabled, tracked, onHand, weight, shippingRequired, row } = source;
    const isHeld = onHand !== undefined && onHand < variant.onHold;
    if (isHeld) this.warnings.add('Stock was kept at what is on hold for orders', row);
    this.edits.set(variant, { enabled, tracked, weight, shippingRequired, onHand: isHeld ? variant.onHold : onHand });
    if (taxable !== undefined) {
      this.edits.set(variant, { taxCategory: taxable ? this.destination.taxCategory(variant.taxCategory) : null });
    }
    const { locale } = this.destination.channel;
    const translation = variant.translations.find((each) => each.locale === locale);
    this.edits.put(ProductVariantTranslation, translation, { translatable: variant, locale }, { name });
  }

  private price(productVariant: ProductVariant, { price, originalPrice }: CatalogueVariant): void {
    const channelCode = this.destination.channel.code;
    const stored = productVariant.channelPricings.find((each) => each.channelCode === channelCode);
    // Catalog promotions derive `price` from `originalPrice`, which they fill in and never empty again.
    const isPromoted = Boolean(stored?.appliedPromotions.length);
    if (stored?.originalPrice === (originalPrice ?? price) && (isPromoted || stored.price === price)) return;

    const before = this.edits.count;
    const isOwnMarkdown = stored && !isPromoted && stored.originalPrice !== stored.price;
    const values = {
      price,
      originalPrice: originalPrice === undefined && isOwnMarkdown ? undefined : (originalPrice ?? null),
      appliedPromotions: [],
    };
    const pricing = this.edits.put(ChannelPricing, stored, { productVariant, channelCode }, values);
    if (this.edits.count > before) this.repriced.push(pricing);
  }

  private leave(variant: ProductVariant, options: readonly ProductOption[], row: number): void {
    if (!variant.enabled) return;
    const own = variant.optionValues.map(({ option }) => option.id);
    if (own.length === options.length && options.every(({ id }) => own.includes(id))) {
      this.warnings.add('A stored variant that the file does not list was left as it is', row);
    } else {
      this.warnings.add('A stored variant that no longer fits the options of its product was disabled', row);
      this.edits.set(variant, { enabled: false });
    }
  }
}
