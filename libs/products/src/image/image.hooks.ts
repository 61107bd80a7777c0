import { HooksFor, type ResourceHooks, type Violation, violation, type Write } from '#lib/api';
import { ImageStore } from '#lib/channels';
import { ProductImage } from './product-image.entity.js';
import { TaxonImage } from './taxon-image.entity.js';

@HooksFor(ProductImage)
export class ProductImageHooks implements ResourceHooks<ProductImage> {
  constructor(private readonly store: ImageStore) {}

  validate({ owner, productVariants }: ProductImage): Violation[] {
    return productVariants
      .filter(({ product }) => product.id !== owner.id)
      .map(({ code }) => violation('', `"${code}" is not a variant of the product "${owner.code}".`));
  }

  afterDelete(image: ProductImage, { tx }: Write): Promise<void> {
    return this.store.release(tx, [image]);
  }
}

@HooksFor(TaxonImage)
export class TaxonImageHooks implements ResourceHooks<TaxonImage> {
  constructor(private readonly store: ImageStore) {}

  afterDelete(image: TaxonImage, { tx }: Write): Promise<void> {
    return this.store.release(tx, [image]);
  }
}
