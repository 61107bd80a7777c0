import { Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { Database, type Queryable } from '#lib/platform';
import { Settings, UserError } from '#lib/settings';
import { variantCount } from '../catalogue/catalogue.js';
import { readCatalogue } from '../catalogue/read-catalogue.js';
import { importWithin } from '../store/import-catalogue.js';
import type { ImportSummary } from '../store/summary.js';
import { type Fault, faultsOf } from '../table/faults.js';
import type { CatalogueImport } from './catalogue-import.entity.js';
import { dropFiles, loadFile } from './stored-file.js';

/** A file that takes its process down must not do so for ever. */
const MAX_ATTEMPTS = 3;

interface Attempt extends Pick<CatalogueImport, 'id' | 'attempts' | 'dryRun'> {
  readonly channel: string | null;
  readonly taxCategory: string | null;
  readonly encoding: string | null;
}

const BEGIN = `
  update catalogue_import set state = 'running', attempts = attempts + 1, variants_done = 0
  where id = $1 and state in ('queued', 'running')
  returning id, attempts, dry_run as "dryRun", channel_code as channel, tax_category_code as "taxCategory", encoding`;

/** The import was deleted, or a later attempt has taken it over. */
class Superseded extends Error {}

/** Runs an uploaded import. Its outcome commits with its products, so a repeated job never imports twice. */
@Injectable()
export class ImportRunner {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly app: ModuleRef,
  ) {}

  async run(id: number): Promise<void> {
    const attempt = (await this.database.query<Attempt>(BEGIN, [id])).at(0);
    if (!attempt) return;
    try {
      await this.import(attempt).catch((error: unknown) => {
        if (!(error instanceof UserError)) throw error;
        return this.database.transaction((tx) => finish(tx, attempt, null, faultsOf(error).map(inFormTerms)));
      });
    } catch (error) {
      if (!(error instanceof Superseded)) throw error;
    }
  }

  private async import(attempt: Attempt): Promise<void> {
    const { database } = this;
    const { id, attempts, dryRun, channel, taxCategory, encoding } = attempt;
    if (attempts > MAX_ATTEMPTS) {
      throw new UserError(`the import broke off ${MAX_ATTEMPTS} times. The server's log may say why.`);
    }
    const catalogue = await readCatalogue(
      await loadFile(database, id),
      encoding ?? undefined,
      this.settings.limits.importBytes,
    );
    // Progress goes through another connection, to be seen before the commit.
    const onProgress = (done: number): Promise<void> =>
      update(database, attempt, 'variants_done = $4, variants_total = $5', [done, variantCount(catalogue)]);
    await onProgress(0);
    const options = { dryRun, channel: channel ?? undefined, taxCategory: taxCategory ?? undefined, onProgress };
    const app = { get: (token: never): never => this.app.get(token, { strict: false }) };
    await database.transaction(async (tx) => finish(tx, attempt, await importWithin(tx, app, catalogue, options), []));
  }
}

/** The advice in a message names the command's options. */
const inFormTerms = (fault: Fault): Fault => ({
  ...fault,
  cause: fault.cause.replace('--encoding', '"encoding"').replace('--tax-category', '"taxCategoryCode"'),
});

async function finish(
  tx: Queryable,
  attempt: Attempt,
  summary: ImportSummary | null,
  errors: readonly Fault[],
): Promise<void> {
  const state = summary ? (attempt.dryRun ? 'previewed' : 'completed') : 'failed';
  const columns = 'state = $4, summary = $5, errors = $6, finished_at = clock_timestamp()';
  await update(tx, attempt, columns, [state, summary && storable(summary), storable(errors)]);
  if (state !== 'previewed') await dropFiles(tx, [attempt.id]);
}

async function update(db: Queryable, attempt: Attempt, columns: string, values: unknown[]): Promise<void> {
  const updated = await db.query(
    `update catalogue_import set ${columns}
     where id = $1 and attempts = $2 and dry_run = $3 and state = 'running' returning id`,
    [attempt.id, attempt.attempts, attempt.dryRun, ...values],
  );
  if (updated.length === 0) throw new Superseded();
}

/** Headings and quotations come from the file, which may hold what `jsonb` cannot. */
const storable = (value: object): string =>
  JSON.stringify(value, (_, each: unknown) =>
    typeof each === 'string' ? each.toWellFormed().replaceAll('\0', '\ufffd') : each,
  );
