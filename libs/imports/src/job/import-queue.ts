import { Injectable } from '@nestjs/common';
import { ApiModels, Changes, instantiate, invalid, notFound, refused } from '#lib/api';
import { Database, Jobs, type Queryable } from '#lib/platform';
import { CatalogueImport } from './catalogue-import.entity.js';
import type { ImportRequest } from './import-form.js';
import { ImportRunner } from './import-runner.js';
import { dropFiles, storeFile } from './stored-file.js';

const JOB = 'imports.run';

const CONFIRM = `
  update catalogue_import
  set state = 'queued', dry_run = false, attempts = 0, variants_done = 0, summary = null, finished_at = null
  where id = $1 and state = 'previewed' returning id`;

const EXPIRE = `
  update catalogue_import set state = 'expired', finished_at = coalesce(finished_at, now())
  where state in ('queued', 'running') and created_at < now() - interval '3 days'
     or state = 'previewed' and finished_at < now() - interval '1 day'
  returning id`;

/** Takes imports in, and lets go of those that nobody confirmed or ran. */
@Injectable()
export class ImportQueue {
  constructor(
    private readonly database: Database,
    private readonly models: ApiModels,
    private readonly jobs: Jobs,
    runner: ImportRunner,
  ) {
    jobs.handle<number>(JOB, (id) => runner.run(id), { concurrency: 1 });
    jobs.schedule('imports.expire', '41 * * * *', () => this.expire());
  }

  add(request: ImportRequest, file: Buffer): Promise<CatalogueImport> {
    return this.database.transaction(async (tx) => {
      await requireCode(tx, 'channel', 'channelCode', request.channelCode);
      await requireCode(tx, 'tax_category', 'taxCategoryCode', request.taxCategoryCode);
      const changes = new Changes(this.models, tx);
      const added = changes.insert(instantiate(CatalogueImport, request));
      await changes.flush();
      await storeFile(tx, added.id, file);
      await this.jobs.enqueue(tx, JOB, added.id);
      return added;
    });
  }

  confirm(id: number): Promise<CatalogueImport> {
    return this.database.transaction(async (tx) => {
      if ((await tx.query(CONFIRM, [id])).length === 0) {
        const found = await tx.manager.findOneBy(CatalogueImport, { id });
        if (!found) throw notFound();
        throw refused(`Only an import that is previewed can be confirmed. This one is ${found.state}.`);
      }
      await this.jobs.enqueue(tx, JOB, id);
      return Object.assign(new CatalogueImport(), { id });
    });
  }

  private expire(): Promise<void> {
    return this.database.transaction(async (tx) => {
      const ids = (await tx.query<{ id: number }>(EXPIRE)).map(({ id }) => id);
      await dropFiles(tx, ids);
    });
  }
}

async function requireCode(db: Queryable, table: string, field: string, code: string | null): Promise<void> {
  if (code === null || (await db.query(`select from ${table} where code = $1`, [code])).length > 0) return;
  throw invalid(field, `The shop has no ${table.replace('_', ' ')} with this code.`);
}
