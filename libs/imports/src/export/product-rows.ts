import { type Translatable, type Translation, translationIn } from '#lib/api';
import type { ChannelPricing, Product, ProductVariant } from '#lib/products';
import { codeOf, joinCodes, nameKey, productCode } from '../catalogue/codes.js';
import { webAddress } from '../catalogue/values.js';
import type { SalesChannel } from '../setup/sales-channel.js';
import { type Column, PATH_SEPARATOR } from '../shopify/columns.js';
import { type Cells, decimalOf } from './write-csv.js';

export const PRODUCT_PATHS = [
  ...['*', 'mainTaxon.id', 'translations.*', 'images.*', 'images.productVariants.id'],
  ...['options.*', 'options.translations.*', 'attributes.*', 'attributes.attribute.translations.*'],
  ...['variants.*', 'variants.taxCategory.id', 'variants.translations.*'],
  ...['variants.optionValues.code', 'variants.optionValues.option.id', 'variants.optionValues.translations.*'],
  ...['variants.channelPricings.*', 'variants.channelPricings.appliedPromotions.id'],
];

interface Offer {
  readonly variant: ProductVariant;
  readonly pricing: ChannelPricing;
  readonly values: string[];
}

const optionCells = (kind: 'name' | 'value', texts: readonly string[]): Cells<Column> =>
  Object.fromEntries(texts.map((text, index) => [`option ${index + 1} ${kind}`, text]));

/** Lays a product out as Shopify does: its own cells in the first row, and a variant and an image in each. */
export class ProductRows {
  /** How many of each kind of thing the file has no place for. */
  readonly omitted = new Map<string, number>();

  constructor(
    private readonly channel: SalesChannel,
    private readonly taxonPaths: ReadonlyMap<number, readonly string[]>,
  ) {}

  of(product: Product): Cells<Column>[] {
    const options = product.options.toSorted((a, b) => a.position - b.position);
    const offers = product.variants.flatMap((variant) => this.offer(variant, options) ?? []);
    this.omit('variants without a price or an option value', product.variants.length - offers.length);
    if (offers.length === 0 && product.enabled) {
      this.omit('enabled products with nothing to sell', 1);
      return [];
    }
    const images = product.images.filter(({ path }) => webAddress(path)).sort((a, b) => a.position - b.position);
    this.omit('uploaded images', product.images.length - images.length);

    const names = options.map((option) => this.text(option)?.name ?? option.code);
    const own = {
      ...this.productCells(product),
      ...optionCells('name', names.length > 0 || offers.length === 0 ? names : ['Title']),
    };
    return Array.from({ length: Math.max(1, offers.length, images.length) }, (_, index) => {
      const [offer, image] = [offers.at(index), images.at(index)];
      const pictured = images.find(({ productVariants }) => productVariants.some(({ id }) => id === offer?.variant.id));
      return {
        handle: own.handle,
        ...(index === 0 && own),
        ...(offer && this.variantCells(product, offer, offers.length === 1)),
        ...(image && { image: image.path, imagePosition: index + 1 }),
        variantImage: pictured?.path,
      };
    });
  }

  private offer(variant: ProductVariant, options: Product['options']): Offer | undefined {
    const pricing = variant.channelPricings.find(({ channelCode }) => channelCode === this.channel.code);
    const values = options.flatMap(({ id }) => {
      const value = variant.optionValues.find(({ option }) => option.id === id);
      return value ? (this.text(value)?.value ?? value.code) : [];
    });
    return pricing?.price != null && values.length === options.length ? { variant, pricing, values } : undefined;
  }

  private productCells(product: Product): Cells<Column> {
    const text = this.text(product);
    return {
      handle: text?.slug && productCode(text.slug) === product.code ? text.slug : product.code,
      slug: text?.slug,
      title: text?.name ?? product.code,
      body: text?.description,
      shortDescription: text?.shortDescription,
      seoDescription: text?.metaDescription,
      vendor: this.attribute(product, 'vendor'),
      tags: this.attribute(product, 'tags'),
      type: product.mainTaxon && this.taxonPaths.get(product.mainTaxon.id)?.join(PATH_SEPARATOR),
      published: product.enabled,
      status: product.enabled ? 'active' : 'draft',
    };
  }

  private variantCells(product: Product, { variant, pricing, values }: Offer, isAlone: boolean): Cells<Column> {
    // A catalog promotion's price is not the shop's own, and would be discounted again.
    const price = (pricing.appliedPromotions.length > 0 ? pricing.originalPrice : null) ?? pricing.price!;
    const compareAt = pricing.originalPrice ?? price;
    const isDerived = variant.code === joinCodes(product.code, ...values.map(codeOf));
    return {
      ...optionCells('value', values.length > 0 ? values : [isAlone ? 'Default Title' : variant.code]),
      variantName: this.text(variant)?.name,
      variantEnabled: variant.enabled,
      sku: variant.sku ?? (isDerived ? null : variant.code),
      grams: variant.weight && Math.round(variant.weight * 1e6) / 1000,
      tracker: variant.tracked ? 'shopify' : null,
      quantity: variant.onHand,
      policy: 'deny',
      price: decimalOf(price),
      compareAtPrice: compareAt > price ? decimalOf(compareAt) : null,
      requiresShipping: variant.shippingRequired,
      taxable: variant.taxCategory !== null,
    };
  }

  private attribute({ attributes }: Product, key: string): string | undefined {
    const found = attributes.find(
      ({ attribute, localeCode }) =>
        (localeCode ?? this.channel.locale) === this.channel.locale &&
        nameKey(this.text(attribute)?.name ?? '') === key,
    );
    return typeof found?.value === 'string' ? found.value : undefined;
  }

  private text<T extends Translation>(owner: Translatable<T>): T | null {
    const { locale } = this.channel;
    return translationIn(owner, { locale, fallbackLocale: locale });
  }

  private omit(what: string, number: number): void {
    if (number > 0) this.omitted.set(what, (this.omitted.get(what) ?? 0) + number);
  }
}
