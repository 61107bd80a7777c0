import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Database, Queryable, UnitOfWork } from '#lib/platform';
import type { RequestContext } from '../context/context.js';
import { renderError } from '../http/error.filter.js';
import { callerOf, type Fingerprint } from './fingerprint.js';
import { type Answer, type FirstUse, KeyTakenError, type StoredKey } from './stored-key.js';

/** Runs the operation, puts its status and headers on the reply, and gives the body. */
export type Respond = () => Promise<string | Readable | undefined>;

export interface KeyedRequest {
  readonly context: RequestContext;
  readonly key: string;
  readonly stored: StoredKey;
  readonly fingerprint: Fingerprint;
}

/** Refusals that ask for the same request again. They spend the key only if something was written. */
const PASSING = new Set([401, 408, 409]);
const THROTTLED = 429;

/** Runs a request whose key is new. Its writes, the key and the answer commit together, or not at all. */
export class FirstAttempt {
  private readonly unit: UnitOfWork;
  private isTaken = false;
  private resultId: unknown;

  constructor(
    database: Database,
    private readonly keyed: KeyedRequest,
  ) {
    this.unit = database.unitOfWork({
      opening: (tx) =>
        keyed.stored.claim(tx).catch((error: unknown) => {
          this.isTaken ||= error instanceof KeyTakenError;
          throw error;
        }),
      interrupting: (tx, resultId) => this.save(tx, { resultId: (this.resultId ??= resultId) }),
    });
  }

  /** Undefined if another request with the key got there first. Nothing has then been written. */
  run(respond: Respond): Promise<Answer | undefined> {
    return this.unit.run(async () => {
      try {
        const answer = await this.answer(respond);
        await this.settle(answer);
        return answer;
      } catch (error) {
        if (this.isTaken) return undefined;
        throw error;
      }
    });
  }

  /** Headers that were there before belong to this one exchange, and are not kept. */
  private async answer(respond: Respond): Promise<Answer> {
    const { request, reply } = this.keyed.context;
    const before = reply.getHeaders();
    const sent = await respond().catch((error: unknown) => {
      if (this.isTaken) throw error;
      return renderError(error, request, reply);
    });
    if (this.isTaken) throw new KeyTakenError();
    const headers = Object.entries(reply.getHeaders()).filter(([name, value]) => before[name] !== value);
    const body = typeof sent === 'object' ? await text(sent) : sent;
    return { status: reply.statusCode, headers: Object.fromEntries(headers), body };
  }

  private async settle(answer: Answer): Promise<void> {
    const { unit } = this;
    const { status } = answer;
    const { stored, fingerprint } = this.keyed;
    if (status >= 500) await unit.rollBack();
    const isUnread = status >= 400 && !fingerprint.isComplete;
    const isFinal =
      status < 500 && status !== THROTTLED && !isUnread && (unit.hasPendingWrites || !PASSING.has(status));
    if (isFinal || unit.isPartlyCommitted) await unit.step((tx) => this.save(tx, { answer }));
    else if (unit.hasPendingWrites) await unit.step((tx) => stored.release(tx));
    await unit.commit();
  }

  private async save(tx: Queryable, outcome: Pick<FirstUse, 'answer' | 'resultId'>): Promise<void> {
    const { context, key, stored, fingerprint } = this.keyed;
    const { authorization } = context.request.headers;
    const request = await fingerprint.digest();
    await stored.save(tx, { caller: callerOf(context, key), authorization, request, ...outcome });
  }
}
