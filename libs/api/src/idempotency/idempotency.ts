import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Database, Jobs, Secrets } from '#lib/platform';
import { Settings } from '#lib/settings';
import { denied } from '../access/access.js';
import { ContextSources } from '../context/context-sources.js';
import type { RequestContext } from '../context/context.js';
import { ApiError, badRequest, conflict, refused } from '../errors/api-error.js';
import type { Format } from '../formats/format.js';
import { encode } from '../formats/write-body.js';
import { locationsOf } from '../http/locations.js';
import { Reader } from '../read/reader.js';
import { Snapshots } from '../snapshot/snapshots.js';
import { callerOf, Fingerprint } from './fingerprint.js';
import { FirstAttempt, type KeyedRequest, type Respond } from './first-attempt.js';
import { type Answer, type FirstUse, PURGE, StoredKey } from './stored-key.js';

const PURGE_IDEMPOTENCY_KEYS = 'idempotency.purge';

const KEY = /^[\x21-\x7e]{1,255}$/;
const PAUSE_MS = 100;
const ROUNDS = 50;

/** Gives every retry of a write with an `Idempotency-Key` the first answer. */
@Injectable()
export class Idempotency {
  constructor(
    private readonly database: Database,
    private readonly reader: Reader,
    private readonly secrets: Secrets,
    private readonly settings: Settings,
    private readonly snapshots: Snapshots,
    private readonly sources: ContextSources,
    jobs: Jobs,
  ) {
    jobs.schedule(PURGE_IDEMPOTENCY_KEYS, '*/10 * * * *', async () => {
      while ((await database.query(PURGE)).length > 0);
    });
  }

  /** Like `respond`, which it runs at most once for a key. */
  async once(header: string, context: RequestContext, format: Format, respond: Respond): Promise<string | undefined> {
    const key = header.replace(/^"(.*)"$/, '$1');
    if (!KEY.test(key)) throw badRequest('An Idempotency-Key has 1 to 255 visible ASCII characters. Use a UUID.');
    const stored = new StoredKey(key, this.secrets, this.settings);
    const keyed = { context, key, stored, fingerprint: new Fingerprint(context) };
    const { reply } = context;
    const before = reply.getHeaders();
    if (!(await stored.find(this.database))) {
      const answer = await new FirstAttempt(this.database, keyed).run(respond);
      if (answer) return answer.body;
      for (const name of Object.keys(reply.getHeaders())) if (!(name in before)) reply.removeHeader(name);
    }
    const { status, headers, body } = await this.firstAnswer(keyed, format);
    void reply.code(status).headers({ ...headers, 'idempotent-replayed': 'true' });
    return body;
  }

  private async firstAnswer(keyed: KeyedRequest, format: Format): Promise<Answer> {
    for (let round = 1; round <= ROUNDS; round++) {
      const first = await keyed.stored.find(this.database);
      if (!first) break;
      if (round === 1) await this.checkSame(keyed, first);
      if (first.answer) return first.answer;
      if (first.isBusy) await sleep(PAUSE_MS);
      else await keyed.stored.save(this.database, { ...first, answer: await this.recover(keyed, first, format) });
    }
    throw new ApiError(409, 'The first request with this Idempotency-Key is still running. Try again.', {
      headers: { 'retry-after': '1' },
    });
  }

  private async checkSame({ context, key, fingerprint }: KeyedRequest, first: FirstUse): Promise<void> {
    const { authorization } = context.request.headers;
    // A write may end its own token, as a new password does. An answer without a body tells that token nothing.
    const isHarmless = first.authorization && first.authorization === authorization && first.answer?.status === 204;
    if (!isHarmless) {
      await this.sources.authenticate(context);
      if (callerOf(context, key) !== first.caller) throw reused();
      const { operation, caller } = context;
      if (operation.access !== 'public' && !caller?.may(operation)) throw denied(context);
    }
    if ((await fingerprint.digest()) !== first.request) throw reused();
  }

  /** The process died after `commitSoFar`. What it committed stands, and the answer shows how it stands now. */
  private async recover({ context }: KeyedRequest, { resultId }: FirstUse, format: Format): Promise<Answer> {
    const { status, sendsResource } = context.operation;
    if (resultId === undefined || !sendsResource) {
      throw conflict('The first request with this Idempotency-Key was cut off midway. Check what it has changed.');
    }
    this.sources.place(context, await this.snapshots.fresh());
    const entity = await this.reader.byId(context, resultId);
    const headers = { 'content-type': `${format.mediaType}; charset=utf-8`, ...locationsOf(entity, context) };
    return { status, headers, body: encode(format.item(entity, context), format, context) };
  }
}

const reused = (): ApiError =>
  refused('This Idempotency-Key was used for another request, or by another caller. Use a new key for each request.');
