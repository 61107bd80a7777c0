import { Injectable } from '@nestjs/common';
import { ApiModels, lockRanks, notFound, plainError, settleRanks } from '#lib/api';
import { Database, Jobs, type Queryable } from '#lib/platform';
import { BEING_APPLIED, CatalogPromotion } from './catalog-promotion.entity.js';
import { CatalogRepricer, type VariantSelection } from './catalog-repricer.js';

const REAPPLY = 'catalog-promotions.reapply';
const PROCESS = 'catalog-promotions.process';

interface Processing {
  id: number;
  thenDelete?: boolean;
}

const SETTLE_STATE = `
  update catalog_promotion set state = case
    when enabled and coalesce(start_date <= now(), true) and coalesce(now() < end_date, true) then 'active'
    else 'inactive' end
  where id = $1`;

/** Keeps the stored prices in step with the catalog promotions, by jobs. */
@Injectable()
export class CatalogPromotions {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly models: ApiModels,
    private readonly repricer: CatalogRepricer,
  ) {
    jobs.handle<VariantSelection>(REAPPLY, (selection) => repricer.reprice(selection), { concurrency: 1 });
    jobs.handle<Processing>(PROCESS, (processing) => this.run(processing), { concurrency: 1 });
  }

  /** Call it in the transaction that writes prices or taxons. Without a selection it covers the whole catalogue. */
  reapply(tx: Queryable, selection: VariantSelection = {}): Promise<void> {
    return this.jobs.enqueue(tx, REAPPLY, selection);
  }

  /** Reapplies all promotions, now or at a date, and then settles the state of this one. */
  process(tx: Queryable, id: number, at?: Date): Promise<void> {
    return this.jobs.enqueue(tx, PROCESS, { id }, { startAfter: at });
  }

  /** Disables a promotion at once, and deletes it when its discounts have been undone. */
  async remove(code: string): Promise<void> {
    await this.database.transaction(async (tx) => {
      const lock = 'select id, state from catalog_promotion where code = $1 for no key update';
      const promotion = (await tx.query<CatalogPromotion>(lock, [code])).at(0);
      if (!promotion) throw notFound();
      if (promotion.state === 'processing') throw plainError(400, BEING_APPLIED);
      await this.begin(tx, { id: promotion.id, thenDelete: true });
      await this.jobs.enqueue(tx, PROCESS, { id: promotion.id, thenDelete: true });
    });
  }

  private async run(processing: Processing): Promise<void> {
    if (!(await this.begin(this.database, processing))) return;
    try {
      await this.repricer.reprice({});
      if (processing.thenDelete) await this.delete(processing.id);
    } finally {
      // After a failure too: a promotion that stayed `processing` could never be mended.
      await this.database.query(SETTLE_STATE, [processing.id]);
    }
  }

  /** False if the promotion is gone. */
  private async begin(db: Queryable, { id, thenDelete = false }: Processing): Promise<boolean> {
    const mark =
      "update catalog_promotion set state = 'processing', enabled = enabled and not $2 where id = $1 returning id";
    return (await db.query(mark, [id, thenDelete])).length > 0;
  }

  private delete(id: number): Promise<void> {
    const model = this.models.of(CatalogPromotion);
    return this.database.transaction(async (tx) => {
      await lockRanks(tx, model);
      const deletion = 'delete from catalog_promotion where id = $1 returning id, priority';
      for (const deleted of await tx.query<{ id: number; priority: number }>(deletion, [id])) {
        await settleRanks(tx, model, undefined, deleted);
      }
    });
  }
}
