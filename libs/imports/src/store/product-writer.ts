import type { Channel } from '#lib/channels';
import { Product, ProductAttributeValue, ProductTranslation } from '#lib/products';
import type { CatalogueProduct } from '../catalogue/catalogue.js';
import { productCode } from '../catalogue/codes.js';
import type { SalesChannel } from '../setup/sales-channel.js';
import { faultAt, quoted } from '../table/faults.js';
import type { Edits } from './edits.js';
import { count, newTally } from './summary.js';
import type { VariantWriter } from './variant-writer.js';
import type { Vocabulary } from './vocabulary.js';
import { writeImages } from './write-images.js';

/** Brings a product and all that belongs to it in line with the file. */
export class ProductWriter {
  readonly tally = newTally();
  /** The ids of the taxons that a product has left. */
  readonly leftTaxons = new Set<number>();

  constructor(
    private readonly edits: Edits,
    private readonly vocabulary: Vocabulary,
    private readonly variants: VariantWriter,
    private readonly channel: SalesChannel,
  ) {}

  write(source: CatalogueProduct, stored: Product | undefined): void {
    const { edits, channel } = this;
    const { row, handle, slug = handle, name, description, shortDescription, metaDescription, enabled } = source;
    if (source.options.length === 0 && stored?.options.length && stored.variants.length > 1) {
      throw faultAt(row, `${quoted(handle)} has several variants in the shop. Give the options of the one you mean.`);
    }
    const before = edits.count;
    const options = source.options.map((option) => this.vocabulary.option(option));
    const channels = [...(stored?.channels.filter(({ id }) => id !== channel.id) ?? []), { id: channel.id } as Channel];
    const initial = {
      code: productCode(handle),
      variantSelectionMethod: options.length > 1 ? 'match' : 'choice',
    } as const;
    const product = edits.put(Product, stored, initial, { enabled, channels, options });
    edits.put(
      ProductTranslation,
      product.translations.find(({ locale }) => locale === channel.locale),
      { translatable: product, locale: channel.locale, slug },
      { name, description, shortDescription, metaDescription },
    );
    this.classify(product, source.categories);
    for (const [attribute, value] of Object.entries(source.attributes)) this.setAttribute(product, attribute, value);
    writeImages(edits, product, source, this.variants.write(product, source, options));

    const isChanged = edits.count > before;
    if (isChanged) edits.set(product, { updatedAt: new Date() });
    count(this.tally, stored !== undefined, isChanged);
  }

  /** The product leaves its main taxon unless the file lists that, and stays in any others. */
  private classify(product: Product, categories: CatalogueProduct['categories'] = []): void {
    const taxons = categories.filter((path) => path.length > 0).map((path) => this.vocabulary.taxon(path));
    const [mainTaxon] = taxons;
    if (taxons.length === 0) return;
    const links = new Map(product.productTaxons.map((link) => [link.taxon.id, link]));
    const formerId = product.mainTaxon?.id;
    const former = formerId !== undefined && !taxons.some(({ id }) => id === formerId) && links.get(formerId);
    if (former) {
      this.edits.remove(former);
      this.leftTaxons.add(former.taxon.id);
    }
    for (const taxon of new Map(taxons.map((each) => [each.code, each])).values()) {
      if (!links.has(taxon.id)) this.vocabulary.classify(product, taxon);
    }
    this.edits.set(product, { mainTaxon });
  }

  private setAttribute(product: Product, name: string, value: string | null | undefined): void {
    if (value === undefined || (value === null && !this.vocabulary.hasAttribute(name))) return;
    const { attribute, localeCode } = this.vocabulary.attribute(name);
    const stored = product.attributes.find(
      (each) => each.attribute.id === attribute.id && each.localeCode === localeCode,
    );
    if (value !== null) this.edits.put(ProductAttributeValue, stored, { product, attribute, localeCode }, { value });
    else if (stored) this.edits.remove(stored);
  }
}
