import type { Queryable } from '#lib/platform';
import type { ProductVariant } from '#lib/products';
import type { CatalogueProduct, CatalogueVariant } from '../catalogue/catalogue.js';
import { codeOf, joinCodes, skuAsCode } from '../catalogue/codes.js';

/** A new variant's code is its SKU where that is possible, and else made of its product's code and its values. */
export class VariantCodes {
  /** By the code that they would be: whether only one variant of the file has that SKU. */
  private readonly skus = new Map<string, boolean>();
  private readonly waiting: { variant: ProductVariant; choices: Iterator<string, never> }[] = [];

  constructor(products: readonly CatalogueProduct[]) {
    for (const { variants } of products) {
      for (const { sku } of variants) {
        const code = skuAsCode(sku);
        if (code) this.skus.set(code, !this.skus.has(code));
      }
    }
  }

  request(variant: ProductVariant, source: CatalogueVariant): void {
    this.waiting.push({ variant, choices: this.choices(variant.product.code, source) });
  }

  /** Gives each variant that waits its first choice that is free. */
  async assign(db: Queryable): Promise<void> {
    const taken = new Set<string>();
    while (this.waiting.length > 0) {
      const codes = this.waiting.map(({ variant, choices }) => (variant.code = choices.next().value));
      const stored = 'select code from product_variant where code = any($1::text[])';
      for (const { code } of await db.query<{ code: string }>(stored, [codes])) taken.add(code);
      for (const candidate of this.waiting.splice(0)) {
        if (taken.has(candidate.variant.code)) this.waiting.push(candidate);
        else taken.add(candidate.variant.code);
      }
    }
  }

  private *choices(productCode: string, { sku, optionValues }: CatalogueVariant): Generator<string, never> {
    const own = skuAsCode(sku);
    if (own && this.skus.get(own)) yield own;
    const derived = joinCodes(productCode, ...optionValues.map(codeOf));
    if (!this.skus.get(derived)) yield derived;
    for (let number = 2; ; number++) yield joinCodes(derived, String(number));
  }
}
