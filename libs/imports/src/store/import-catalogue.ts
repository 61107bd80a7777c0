import type { INestApplicationContext } from '@nestjs/common';
import { ApiModels, Finder } from '#lib/api';
import { Database, type Transaction } from '#lib/platform';
import { CatalogPromotions } from '#lib/promotions';
import type { Catalogue } from '../catalogue/catalogue.js';
import { ensureChannel } from '../setup/first-channel.js';
import { Destination, type Placement } from './destination.js';
import { storeCatalogue } from './store-catalogue.js';
import type { ImportSummary } from './summary.js';

export interface ImportOptions extends Placement {
  /** Does all the work and then undoes it, so it finds every fault that the real run would. */
  readonly dryRun?: boolean;
  readonly onProgress?: (variantsDone: number) => unknown;
}

type Services = Pick<INestApplicationContext, 'get'>;

// An import waits its turn behind any other.
const UNHURRIED = `select set_config('statement_timeout', '0', true), set_config('lock_timeout', '0', true)`;

/** Stores a catalogue in one transaction. */
export function importCatalogue(app: Services, catalogue: Catalogue, options?: ImportOptions): Promise<ImportSummary> {
  return app.get(Database).transaction((tx) => importWithin(tx, app, catalogue, options));
}

export async function importWithin(
  tx: Transaction,
  app: Services,
  catalogue: Catalogue,
  { dryRun = false, onProgress, ...placement }: ImportOptions = {},
): Promise<ImportSummary> {
  const [models, finder] = [app.get(ApiModels), app.get(Finder)];
  await tx.query(UNHURRIED);
  await tx.query('savepoint untouched');
  await ensureChannel(tx, models);
  const destination = await Destination.find(tx, placement);
  const { products, variants, warnings } = await storeCatalogue(
    tx,
    { models, finder },
    catalogue,
    destination,
    onProgress,
  );
  if (dryRun) await tx.query('rollback to untouched');
  else if (products.created + products.updated > 0) await app.get(CatalogPromotions).reapply(tx);

  const { code, currency } = destination.channel;
  const untaxed = destination.hasUntaxed ? ['Nothing is taxed yet. Create a tax category, and import again.'] : [];
  return {
    dryRun,
    channel: code,
    currency,
    products,
    variants,
    images: sum(catalogue.products, ({ images }) => images.length),
    priceSum: sum(catalogue.products, (product) => sum(product.variants, ({ price }) => price)),
    ignoredColumns: catalogue.ignoredColumns,
    warnings: [...catalogue.warnings, ...otherCurrency(catalogue.currency, currency), ...warnings, ...untaxed],
  };
}

const sum = <Item>(items: readonly Item[], of: (item: Item) => number): number =>
  items.reduce((total, item) => total + of(item), 0);

function otherCurrency(sign: string | undefined, currency: string): string[] {
  const own = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
    .formatToParts(0)
    .find(({ type }) => type === 'currency')!.value;
  if (sign === undefined || sign === currency || sign.includes(own)) return [];
  return [`The prices are marked ${sign}, but were stored as ${currency} without conversion.`];
}
