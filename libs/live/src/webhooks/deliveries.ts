import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { notFound, refused } from '#lib/api';
import { Database, Jobs, type Transaction } from '#lib/platform';
import { Settings } from '#lib/settings';
import { type Outcome, post } from './post.js';
import { SigningSecrets } from './signing-secrets.js';
import { type Attempt, WebhookDelivery } from './webhook-delivery.entity.js';

export const DELIVER_WEBHOOK = 'webhooks.deliver';
export const PRUNE_WEBHOOKS = 'webhooks.prune';

const [MINUTE, HOUR] = [60, 3600];
/** Seconds between attempts: ten attempts over three days. */
const PAUSES = [5, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 14 * HOUR, 20 * HOUR, 24 * HOUR];
const JITTER = 0.1;
const GONE = 410;

// The lock waits out an endpoint's deletion, which would otherwise fail the event's transaction on the foreign key.
const INSERT = `insert into webhook_delivery (endpoint_id, event_id, event_type, body, next_attempt_at)
  select id, $2, $3, $4, now() from webhook_endpoint where id = any($1::bigint[]) for key share returning id`;
const RECORD = `update webhook_delivery set state = $3, next_attempt_at = $4, attempts = attempts || $5::jsonb
  where id = $1 and jsonb_array_length(attempts) = $2 returning id`;
const PRUNE = `delete from webhook_delivery where created_at < now() - make_interval(secs => $1) and state <> 'pending'`;

type Message = Pick<WebhookDelivery, 'eventId' | 'eventType' | 'body'>;

/** A job that runs twice finds that `earlier` no longer counts the attempts, so retries never fork. */
interface Turn {
  readonly id: number;
  readonly earlier: number;
}

const findDelivery = async (manager: EntityManager, id: number): Promise<WebhookDelivery | undefined> =>
  (await manager.find(WebhookDelivery, { where: { id }, relations: { endpoint: true } })).at(0);

/** Each attempt is a job, and is logged in the transaction that enqueues the next. */
@Injectable()
export class Deliveries {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly settings: Settings,
    private readonly signing: SigningSecrets,
  ) {
    jobs.handle<Turn>(DELIVER_WEBHOOK, (turn) => this.attempt(turn), { concurrency: 25 });
    jobs.schedule(PRUNE_WEBHOOKS, '23 * * * *', () => database.query(PRUNE, [settings.webhookLogSeconds]));
  }

  /** Gives the ids of the new deliveries. */
  async add(tx: Transaction, endpointIds: number[], { eventId, eventType, body }: Message): Promise<number[]> {
    const rows = await tx.query<{ id: number }>(INSERT, [endpointIds, eventId, eventType, body]);
    for (const { id } of rows) await this.jobs.enqueue(tx, DELIVER_WEBHOOK, { id, earlier: 0 } satisfies Turn);
    return rows.map(({ id }) => id);
  }

  /** Gives a reference to the new delivery. */
  replay(id: number): Promise<WebhookDelivery> {
    return this.database.transaction(async (tx) => {
      const delivery = await findDelivery(tx.manager, id);
      if (!delivery) throw notFound();
      if (!delivery.endpoint.enabled) throw refused('The endpoint is disabled. Enable it first.');
      const added = (await this.add(tx, [delivery.endpoint.id], delivery)).at(0);
      if (added === undefined) throw notFound();
      return Object.assign(new WebhookDelivery(), { id: added });
    });
  }

  private async attempt({ id, earlier }: Turn): Promise<void> {
    const delivery = await findDelivery(this.database.dataSource.manager, id);
    if (delivery?.attempts.length !== earlier) return;

    const started = new Date();
    const outcome = await this.call(delivery);
    const attempt: Attempt = { at: started.toISOString(), milliseconds: Date.now() - started.getTime(), ...outcome };
    const { status } = outcome;
    const isDelivered = status !== null && status >= 200 && status < 300;
    const pause = isDelivered || status === GONE || !delivery.endpoint.enabled ? undefined : PAUSES.at(earlier);
    const next = pause ? new Date(Date.now() + pause * 1000 * (1 + Math.random() * JITTER)) : null;
    const state = isDelivered ? 'delivered' : next ? 'pending' : 'failed';

    await this.database.transaction(async (tx) => {
      if (status === GONE) {
        const { id: endpointId, url } = delivery.endpoint;
        const disable = 'update webhook_endpoint set enabled = false, updated_at = now() where id = $1 and url = $2';
        await tx.query(disable, [endpointId, url]);
      }
      const recorded = await tx.query(RECORD, [id, earlier, state, next, JSON.stringify([attempt])]);
      if (recorded.length === 0 || !next) return;
      await this.jobs.enqueue(tx, DELIVER_WEBHOOK, { id, earlier: earlier + 1 } satisfies Turn, { startAfter: next });
    });
  }

  private async call({ endpoint, eventId, body }: WebhookDelivery): Promise<Outcome> {
    if (!endpoint.enabled) return { status: null, detail: 'The endpoint is disabled.' };
    const signed = this.signing.headers(endpoint, eventId, body);
    if (!signed) return { status: null, detail: "CARTWRIGHT_SECRET has changed. Rotate this endpoint's secret." };
    return post({
      url: endpoint.url,
      headers: { ...signed, 'content-type': 'application/json', 'user-agent': 'Cartwright' },
      body,
      allowed: this.settings.webhookPrivateTargets,
      seconds: this.settings.webhookTimeoutSeconds,
    });
  }
}
