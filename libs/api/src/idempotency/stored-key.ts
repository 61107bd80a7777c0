import { createHmac } from 'node:crypto';
import type { OutgoingHttpHeaders } from 'node:http';
import { type Queryable, Secrets } from '#lib/platform';
import type { Settings } from '#lib/settings';

export interface Answer {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
  readonly body?: string;
}

export interface FirstUse {
  readonly caller: string;
  readonly authorization?: string;
  readonly request: string;
  readonly answer?: Answer;
  /** Until there is an answer: the row that it will show. */
  readonly resultId?: unknown;
}

/** Another request has committed this key. */
export class KeyTakenError extends Error {}

export const PURGE = `delete from idempotency_key
  where id = any(array(select id from idempotency_key where expires_at < now() limit 1000 for update skip locked))
  returning 1`;
const FIND = 'select sealed, busy_until > now() as "isBusy" from idempotency_key where id = $1 and expires_at > now()';
const CLAIM = `insert into idempotency_key as known (id, expires_at) values ($1, now() + make_interval(secs => $2))
  on conflict (id) do update set sealed = null, busy_until = null, expires_at = excluded.expires_at
  where known.expires_at <= now() returning 1`;
const SAVE = `update idempotency_key set sealed = $2, busy_until = clock_timestamp() + make_interval(secs => $3)
  where id = $1 and (sealed is null or busy_until is not null)`;

/** The row of one `Idempotency-Key`. */
export class StoredKey {
  private readonly id: string;
  private readonly cipher: Secrets;

  constructor(
    key: string,
    secrets: Secrets,
    private readonly settings: Settings,
  ) {
    const digest = (purpose: string): string =>
      createHmac('sha256', secrets.key(purpose)).update(key).digest('base64url');
    this.id = digest('idempotency:id');
    this.cipher = new Secrets(digest('idempotency:answer'));
  }

  async find(db: Queryable): Promise<(FirstUse & { isBusy: boolean }) | undefined> {
    const row = (await db.query<{ sealed: string; isBusy: boolean | null }>(FIND, [this.id])).at(0);
    return row && { ...(JSON.parse(this.cipher.decrypt(row.sealed)) as FirstUse), isBusy: row.isBusy === true };
  }

  /** Waits for a transaction that holds the key, and gets it only if that one rolls back. */
  async claim(tx: Queryable): Promise<void> {
    const claimed = await tx.query(CLAIM, [this.id, this.settings.idempotencyKeySeconds]);
    if (claimed.length === 0) throw new KeyTakenError();
  }

  /** An answer, once saved, is never replaced. */
  async save(db: Queryable, use: FirstUse): Promise<void> {
    const busySeconds = use.answer ? null : this.settings.requestTimeoutSeconds;
    await db.query(SAVE, [this.id, this.cipher.encrypt(JSON.stringify(use)), busySeconds]);
  }

  /** Undoes `claim`, in its transaction. */
  async release(tx: Queryable): Promise<void> {
    await tx.query('delete from idempotency_key where id = $1', [this.id]);
  }
}
