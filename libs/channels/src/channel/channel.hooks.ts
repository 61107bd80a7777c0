import { HooksFor, refused, type ResourceHooks, takeTurns, violation, type Violation, type Write } from '#lib/api';
import { PricingRegistry } from '#lib/pricing';
import { unregistered } from '../configuration/inspection.js';
import { Channel } from './channel.entity.js';

const PARTS = ['shopBillingData', 'channelPriceHistoryConfig'] as const;
const KEEP_ONE = 'One channel must stay enabled. Enable another first.';

@HooksFor(Channel)
export class ChannelHooks implements ResourceHooks<Channel> {
  readonly needs = PARTS.map((part) => `${part}.id`);

  constructor(private readonly registry: PricingRegistry) {}

  /** Writing null over a part resets it. */
  prepare(channel: Channel, write: Write): void {
    const before = write.before(channel);
    for (const part of PARTS) if (!channel[part] && (!before || before[part])) write.addChild(channel, part);
  }

  async validate(channel: Channel, write: Write): Promise<Violation[]> {
    const { defaultLocale, locales, taxCalculationStrategy } = channel as Partial<Channel>;
    const violations = unregistered(this.registry.taxStrategies, taxCalculationStrategy, 'taxCalculationStrategy');
    if (defaultLocale && locales?.every(({ id }) => id !== defaultLocale.id)) {
      violations.push(violation('', `Add the default locale, ${defaultLocale.code}, to "locales".`));
    }
    if (!channel.enabled && !(await isAnotherEnabled(channel, write))) violations.push(violation('enabled', KEEP_ONE));
    return violations;
  }

  async beforeDelete(channel: Channel, write: Write): Promise<void> {
    if (!(await isAnotherEnabled(channel, write))) throw refused(KEEP_ONE);
  }
}

async function isAnotherEnabled({ id }: Partial<Channel>, { tx }: Write): Promise<boolean> {
  await takeTurns(tx, 'enabled channels');
  const others = await tx.query('select from channel where enabled and id is distinct from $1::bigint', [id ?? null]);
  return others.length > 0;
}
