import { asRecord, HooksFor, type ResourceHooks, type Write } from '#lib/api';
import { Product, ProductTaxon, ProductVariant, Taxon } from '#lib/products';
import { CatalogPromotions } from './catalog-promotions.js';

// Whatever changes a variant's prices, or the scopes that it falls in, has the promotions applied to it again.

@HooksFor(ProductVariant)
export class VariantDiscountHooks implements ResourceHooks<ProductVariant> {
  readonly needs = ['channelPricings.*', 'channelPricings.appliedPromotions.id'];

  constructor(private readonly promotions: CatalogPromotions) {}

  /** A reduced price is derived from `originalPrice`, so a new `price` that is sent without one would be lost. */
  beforeSave({ channelPricings }: ProductVariant, write: Write): void {
    const sent = asRecord(write.context.body.channelPricings) ?? {};
    for (const pricing of channelPricings) {
      const before = write.before(pricing);
      if (!before?.appliedPromotions.length || before.price === pricing.price) continue;
      if (asRecord(sent[pricing.channelCode])?.originalPrice === undefined) pricing.originalPrice = pricing.price;
    }
  }

  afterSave({ id }: ProductVariant, { tx }: Write): Promise<void> {
    return this.promotions.reapply(tx, { variantIds: [id] });
  }
}

@HooksFor(Product)
export class ProductDiscountHooks implements ResourceHooks<Product> {
  constructor(private readonly promotions: CatalogPromotions) {}

  afterSave({ id }: Product, { tx }: Write): Promise<void> {
    return this.promotions.reapply(tx, { productIds: [id] });
  }
}

@HooksFor(ProductTaxon)
export class ProductTaxonDiscountHooks implements ResourceHooks<ProductTaxon> {
  readonly needs = ['product.id'];

  constructor(private readonly promotions: CatalogPromotions) {}

  afterSave({ product }: ProductTaxon, { tx }: Write): Promise<void> {
    return this.promotions.reapply(tx, { productIds: [product.id] });
  }

  afterDelete(link: ProductTaxon, write: Write): Promise<void> {
    return this.afterSave(link, write);
  }
}

@HooksFor(Taxon)
export class TaxonDiscountHooks implements ResourceHooks<Taxon> {
  readonly needs = ['parent.id'];

  constructor(private readonly promotions: CatalogPromotions) {}

  async afterSave(taxon: Taxon, write: Write): Promise<void> {
    const before = write.before(taxon);
    if (before && before.parent?.id !== taxon.parent?.id) await this.promotions.reapply(write.tx);
  }

  afterDelete(_: Taxon, { tx }: Write): Promise<void> {
    return this.promotions.reapply(tx);
  }
}
