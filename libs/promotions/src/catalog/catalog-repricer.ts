import { Injectable } from '@nestjs/common';
import { backgroundContext, Finder, Snapshot, takeTurns } from '#lib/api';
import { Database, type Queryable } from '#lib/platform';
import {
  applyCatalogPromotions,
  type CatalogPromotionDefinition,
  type ChannelPrice,
  PricingRegistry,
} from '#lib/pricing';
import { CatalogPromotion } from './catalog-promotion.entity.js';
import { loadVariants, lockVariants, savePrices, type StoredPrice, type StoredVariant } from './stored-prices.js';

const BATCH_SIZE = 500;

/** With neither key, all variants. */
export interface VariantSelection {
  readonly productIds?: readonly number[];
  readonly variantIds?: readonly number[];
}

const NEXT_BATCH = `
  select id from product_variant
  where id > $1 and ($2::bigint[] is null or product_id = any($2)) and ($3::bigint[] is null or id = any($3))
  order by id limit ${BATCH_SIZE}`;

/** Rewrites stored prices, one batch of variants to a transaction. Doing it twice changes nothing. */
@Injectable()
export class CatalogRepricer {
  constructor(
    private readonly database: Database,
    private readonly finder: Finder,
    private readonly registry: PricingRegistry,
  ) {}

  async reprice({ productIds, variantIds }: VariantSelection): Promise<void> {
    for (let after: number | undefined = 0; after !== undefined;) {
      const rows: { id: number }[] = await this.database.query(NEXT_BATCH, [
        after,
        productIds ?? null,
        variantIds ?? null,
      ]);
      const ids = rows.map(({ id }) => id);
      if (ids.length > 0) await this.database.transaction((tx) => this.repriceBatch(tx, ids));
      after = ids.at(BATCH_SIZE - 1);
    }
  }

  private async repriceBatch(tx: Queryable, ids: number[]): Promise<void> {
    // Each batch reads the promotions in its turn, so none overwrites a later batch's prices with older ones.
    await takeTurns(tx, 'catalog prices');
    const promotions = await this.loadPromotions(tx);
    if (promotions.length === 0) return;
    // Jobs fall due by the database's clock.
    const [{ now }] = await tx.query<{ now: Date }>('select clock_timestamp() as now');
    const changesOf = (variant: StoredVariant): StoredPrice[] =>
      applyCatalogPromotions(variant, variant.prices, promotions, now, this.registry)
        .map((price, index) => ({ ...price, id: variant.prices[index].id }))
        .filter((price, index) => differ(price, variant.prices[index]));

    // Checkouts wait for a variant's lock, so only those that change are locked, and then read again.
    const stale = (await loadVariants(tx, ids)).filter((variant) => changesOf(variant).length > 0).map(({ id }) => id);
    if (stale.length === 0) return;
    await lockVariants(tx, stale);
    await savePrices(tx, (await loadVariants(tx, stale)).flatMap(changesOf));
  }

  private async loadPromotions(db: Queryable): Promise<CatalogPromotionDefinition[]> {
    const select = ['*', 'channels.code', 'scopes.*', 'actions.*'];
    const promotions = await this.finder.all(db, backgroundContext(new Snapshot(0)), CatalogPromotion, { select });
    return promotions.map((promotion) => ({ ...promotion, channels: promotion.channels.map(({ code }) => code) }));
  }
}

function differ(a: ChannelPrice, b: ChannelPrice): boolean {
  const applied = ({ appliedPromotions }: ChannelPrice): string => appliedPromotions.toSorted().join();
  return a.price !== b.price || a.originalPrice !== b.originalPrice || applied(a) !== applied(b);
}
