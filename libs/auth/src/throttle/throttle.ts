import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ApiError } from '#lib/api';
import { Database, Jobs, type Queryable } from '#lib/platform';
import { Settings } from '#lib/settings';
import { ALLOWANCES, type ThrottledAction } from './allowances.js';

export type Attempt = readonly [action: ThrottledAction, key: string];

const WAIT = 'ceil(extract(epoch from resets_at - now()))::integer as wait';

const HIT = `
  insert into throttle_counter as counter (id, hits, resets_at) values ($1, 1, now() + make_interval(secs => $2))
  on conflict (id) do update set
    hits = case when counter.resets_at > now() then counter.hits + 1 else 1 end,
    resets_at = case when counter.resets_at > now() then counter.resets_at else excluded.resets_at end
  returning hits, ${WAIT}`;

const USED_UP = `
  select ${WAIT} from throttle_counter join unnest($1::text[], $2::integer[]) allowance (id, times) using (id)
  where hits >= times and resets_at > now() order by wait desc`;

const idOf = ([action, key]: Attempt): string => createHash('sha256').update(`${action} ${key}`).digest('base64url');

const tooMany = (wait: number): ApiError =>
  new ApiError(429, `Too many attempts. Try again in ${wait} seconds.`, { headers: { 'retry-after': String(wait) } });

/** Counts attempts in the database, so that the limits hold across processes. */
@Injectable()
export class Throttle {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    jobs: Jobs,
  ) {
    jobs.schedule('throttle.purge', '17 * * * *', () =>
      database.query('delete from throttle_counter where resets_at < now()'),
    );
  }

  /** Counts one attempt, and throws a 429 if it is one too many. Inside a transaction, pass that as `db`. */
  async hit(action: ThrottledAction, key: string, db: Queryable = this.database): Promise<void> {
    if (!this.settings.throttling) return;
    const { times, seconds } = ALLOWANCES[action];
    const [{ hits, wait }] = await db.query<{ hits: number; wait: number }>(HIT, [idOf([action, key]), seconds]);
    if (hits > times) throw tooMany(wait);
  }

  /** Runs a guess at a secret, and counts it only if it is wrong. Past a limit, right and wrong get the same 429. */
  async guess(attempts: readonly Attempt[], isRight: () => Promise<boolean>): Promise<boolean> {
    await this.refuseIfUsedUp(attempts);
    const right = await isRight();
    // Guesses that were sent at once have all passed the first check.
    if (right) await this.refuseIfUsedUp(attempts);
    else await Promise.all(attempts.map(([action, key]) => this.hit(action, key)));
    return right;
  }

  private async refuseIfUsedUp(attempts: readonly Attempt[]): Promise<void> {
    if (!this.settings.throttling) return;
    const limits = attempts.map(([action]) => ALLOWANCES[action].times);
    const longest = (await this.database.query<{ wait: number }>(USED_UP, [attempts.map(idOf), limits])).at(0);
    if (longest) throw tooMany(longest.wait);
  }
}
