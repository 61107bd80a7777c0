import { backgroundContext, type Class, type Finder, type RowSql, Snapshot } from '#lib/api';
import type { Queryable } from '#lib/platform';

const BATCH_SIZE = 100;

/** Oldest first, with only one batch in memory. */
export async function* everyRow<T extends { id: number }>(
  db: Queryable,
  finder: Finder,
  target: Class<T>,
  { select, where }: { select: readonly string[]; where: RowSql },
): AsyncGenerator<T> {
  for (let after = 0; ;) {
    const batch = await finder.all(db, backgroundContext(new Snapshot(0)), target, {
      select,
      where: (row, sql) => `${row}.id > ${sql.bind(after, 'bigint')} and ${where(row, sql)}`,
      order: { id: 'ASC' },
      limit: BATCH_SIZE,
    });
    yield* batch;
    if (batch.length < BATCH_SIZE) return;
    after = batch[BATCH_SIZE - 1].id;
  }
}
