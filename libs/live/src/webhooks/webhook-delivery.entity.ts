import { Expose } from 'class-transformer';
import { Column, Entity, Index, type Relation } from 'typeorm';
import { BelongsTo, CreatedAt, Field, groupsOf, Id, Json, Moment, Resource } from '#lib/api';
import { WebhookEndpoint } from './webhook-endpoint.entity.js';

const { admin } = groupsOf('webhook_delivery');

const STATES = ['pending', 'delivered', 'failed'] as const;

export interface Attempt {
  readonly at: string;
  readonly milliseconds: number;
  /** Null if no answer came. */
  readonly status: number | null;
  /** The start of the answer's body, or why there was no answer. */
  readonly detail: string;
}

@Entity()
@Index(['createdAt'])
@Resource({ description: 'One event on its way to one endpoint.', iri: { admin: '/webhook-deliveries/{id}' } })
export class WebhookDelivery {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @BelongsTo(() => WebhookEndpoint)
  @Expose({ groups: admin.read })
  endpoint!: Relation<WebhookEndpoint>;

  @Column('uuid')
  @Field({ description: 'The `webhook-id` header. Retries and replays keep it.' })
  @Expose({ groups: admin.read })
  eventId!: string;

  @Column('varchar')
  @Expose({ groups: admin.read })
  eventType!: string;

  @Column('varchar', { default: 'pending' })
  @Field({ schema: { enum: STATES } })
  @Expose({ groups: admin.read })
  state!: (typeof STATES)[number];

  @Column('text')
  @Field({ description: 'JSON, exactly as it is signed and sent.' })
  @Expose({ groups: admin.show })
  body!: string;

  @Json()
  @Field({ description: 'Oldest first, each with `at`, `milliseconds`, `status` and `detail`.' })
  @Expose({ groups: admin.read })
  attempts!: Attempt[];

  @Moment()
  @Expose({ groups: admin.read })
  nextAttemptAt!: Date | null;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;
}
