import { Expose } from 'class-transformer';
import { Entity, Index, type Relation } from 'typeorm';
import { CreatedAt, Field, groupsOf, Id, Money, RefersTo, Resource } from '#lib/api';
import { ChannelPricing } from './channel-pricing.entity.js';

const { admin } = groupsOf('channel_pricing_log_entry');

@Entity()
@Index(['channelPricing', 'loggedAt'])
@Resource({ iri: { admin: '/channel-pricing-log-entries/{id}' } })
export class ChannelPricingLogEntry {
  @Id()
  id!: number;

  @RefersTo(() => ChannelPricing, { onDelete: 'CASCADE', index: false })
  @Field({ embed: false })
  @Expose({ groups: admin.read })
  channelPricing!: Relation<ChannelPricing>;

  @Money()
  @Expose({ groups: admin.read })
  price!: number;

  @Money({ nullable: true })
  @Expose({ groups: admin.read })
  originalPrice!: number | null;

  @CreatedAt()
  @Expose({ groups: admin.read })
  loggedAt!: Date;
}
