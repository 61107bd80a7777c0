import { isHostedElsewhere } from '#lib/channels';
import { type Product, ProductImage, type ProductVariant } from '#lib/products';
import type { CatalogueProduct } from '../catalogue/catalogue.js';
import type { Edits } from './edits.js';

const isUploaded = ({ path }: ProductImage): boolean => !isHostedElsewhere(path);

/**
 * If the file has images for a product, they replace its linked ones and follow its uploaded ones. Nothing is fetched.
 * `variants` are the entities of the source's variants.
 */
export function writeImages(
  edits: Edits,
  owner: Product,
  source: CatalogueProduct,
  variants: readonly ProductVariant[],
): void {
  if (source.images.length === 0) return;
  const uploaded = owner.images.filter(isUploaded);
  uploaded.forEach((image, position) => edits.set(image, { position }));

  const restated = new Set(
    variants.filter((_, index) => source.variants[index].image !== undefined).map(({ id }) => id),
  );
  const listed = source.images.map((path, index) => {
    const stored = owner.images.find((image) => image.path === path);
    const productVariants = [
      ...(stored?.productVariants.filter(({ id }) => !restated.has(id)) ?? []),
      ...variants.filter((_, at) => source.variants[at].image === path),
    ];
    return edits.put(ProductImage, stored, { owner, path }, { position: uploaded.length + index, productVariants });
  });
  for (const image of owner.images) if (!isUploaded(image) && !listed.includes(image)) edits.remove(image);
}
