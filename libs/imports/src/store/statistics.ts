import type { Transaction } from '#lib/platform';

const TABLES = [
  ...['product', 'product_translation', 'product_channels', 'product_options', 'product_taxon'],
  ...['product_attribute_value', 'product_image', 'product_image_product_variants', 'product_option_value'],
  ...['product_variant', 'product_variant_translation', 'product_variant_option_values'],
  ...['channel_pricing', 'channel_pricing_log_entry'],
];
const WORTH_ANALYSING = 1000;
const GROWTH = 8;

/**
 * Tells the planner how the tables grow. Plans are cached, those of foreign key checks too, and one that scans a table
 * which was small would make a large import quadratic.
 */
export class Statistics {
  private analysedAt = 0;

  constructor(private readonly tx: Transaction) {}

  async keepUpWith(newVariants: number): Promise<void> {
    if (newVariants >= this.analysedAt * GROWTH) await this.settle(newVariants);
  }

  async settle(newVariants: number): Promise<void> {
    if (newVariants - this.analysedAt < WORTH_ANALYSING) return;
    this.analysedAt = newVariants;
    await this.tx.query(`analyze ${TABLES.join()}`);
  }
}
