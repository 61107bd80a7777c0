import type { Queryable } from '#lib/platform';

/** No statement is so large that encoding it holds up other requests. */
const CHUNK_BYTES = 1 << 20;

export async function storeFile(db: Queryable, owner: number, bytes: Buffer): Promise<void> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    const content = bytes.subarray(at, at + CHUNK_BYTES);
    await db.query('insert into import_chunk (owner_id, content) values ($1, $2)', [owner, content]);
  }
}

export async function loadFile(db: Queryable, owner: number): Promise<Buffer> {
  const rows = await db.query<{ content: Buffer }>('select content from import_chunk where owner_id = $1 order by id', [
    owner,
  ]);
  return Buffer.concat(rows.map(({ content }) => content));
}

export async function dropFiles(db: Queryable, owners: readonly number[]): Promise<void> {
  await db.query('delete from import_chunk where owner_id = any($1::bigint[])', [owners]);
}
