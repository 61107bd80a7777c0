import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';

/** Folders that must exist but whose contents PostgreSQL makes anew. The log's segments are copied apart. */
const EMPTIED = /^pg_(wal|replslot|dynshmem|notify|serial|snapshots|stat_tmp|subtrans)$/;
const LEFT_OUT = /^(postmaster\.(pid|opts)$|server\.log|pgsql_tmp|pg_internal\.init|backup_label)/;

/**
 * Copies a running server's files by PostgreSQL's low-level backup protocol; the embedded package has no pg_dump and
 * no pg_basebackup. The files are torn, and the first start mends them from the log up to the moment the copy ended.
 */
export async function copyCluster(url: string, from: string, to: string): Promise<void> {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  try {
    // The slot keeps the log from being recycled, and goes with the connection.
    const slot = `backup_${randomBytes(6).toString('hex')}`;
    await client.query('SELECT pg_create_physical_replication_slot($1, true, true)', [slot]);
    const start = await client.query<{ segment: string }>(
      "SELECT pg_walfile_name(pg_backup_start('cartwright', true)) AS segment",
    );
    await copyFolder(from, to);
    const stop = await client.query<{ segment: string; label: string }>(
      'SELECT pg_walfile_name(lsn) AS segment, labelfile AS label FROM pg_backup_stop(false)',
    );
    const [first, last] = [start.rows[0].segment, stop.rows[0].segment];
    for (const name of await fs.readdir(join(from, 'pg_wal'))) {
      const isNeeded = name.endsWith('.history') || (name.length === first.length && name >= first && name <= last);
      if (isNeeded) await fs.copyFile(join(from, 'pg_wal', name), join(to, 'pg_wal', name));
    }
    await fs.writeFile(join(to, 'backup_label'), stop.rows[0].label);
    // Fails if the server, and with it the slot, was lost while the log was copied.
    await client.query('SELECT pg_drop_replication_slot($1)', [slot]);
  } finally {
    await client.end();
  }
}

/** A file may vanish at any moment, as when a table is dropped. */
async function copyFolder(from: string, to: string): Promise<void> {
  const vanished = (error: NodeJS.ErrnoException): [] => {
    if (error.code === 'ENOENT') return [];
    throw error;
  };
  await fs.mkdir(to, { mode: 0o700 });
  for (const entry of await fs.readdir(from, { withFileTypes: true }).catch(vanished)) {
    const [source, copy] = [join(from, entry.name), join(to, entry.name)];
    if (LEFT_OUT.test(entry.name)) continue;
    if (EMPTIED.test(entry.name)) await fs.mkdir(copy, { mode: 0o700 });
    else if (entry.isDirectory()) await copyFolder(source, copy);
    else await fs.copyFile(source, copy).catch(vanished);
  }
}
