import { Expose } from 'class-transformer';
import { MaxLength } from 'class-validator';
import { Column, Entity } from 'typeorm';
import { CreatedAt, Field, groupsOf, Id, Moment, NotBlank, Resource, UpdatedAt } from '#lib/api';

const { admin } = groupsOf('webhook_endpoint');

export const EVERY_EVENT = '*';

@Entity()
@Resource({ description: 'A URL that is told of events.', iri: { admin: '/webhook-endpoints/{id}' } })
export class WebhookEndpoint {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Column('text')
  @NotBlank()
  @MaxLength(2000)
  @Expose({ groups: admin.all })
  url!: string;

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.all })
  description!: string | null;

  @Column('jsonb', { default: [EVERY_EVENT] })
  @Field({ description: '`*` stands for every type.', schema: { type: 'array', items: { type: 'string' } } })
  @Expose({ groups: admin.all })
  eventTypes!: string[];

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  enabled!: boolean;

  @Field({ type: 'string', description: 'Sent once, when it is made.' })
  @Expose({ groups: admin.named('secret:show') })
  secret?: string;

  @Column('text')
  encryptedSecret!: string;

  /** After a rotation it signs too, for a while. */
  @Column('text', { nullable: true })
  encryptedFormerSecret!: string | null;

  @Moment()
  @Expose({ groups: admin.read })
  secretRotatedAt!: Date | null;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: admin.read })
  updatedAt!: Date;
}
