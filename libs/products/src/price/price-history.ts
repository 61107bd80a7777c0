import type { Queryable } from '#lib/platform';

/** The period of a channel that has no settings for price history. */
export const DEFAULT_PERIOD_DAYS = 30;

const LOG_CHANGES = `
  insert into channel_pricing_log_entry (channel_pricing_id, price, original_price, logged_at)
  select pricing.id, pricing.price, pricing.original_price, clock_timestamp()
  from channel_pricing pricing left join lateral (
    select price, original_price from channel_pricing_log_entry
    where channel_pricing_id = pricing.id order by id desc limit 1) newest on true
  where pricing.id = any($1::bigint[]) and pricing.price is not null
    and (pricing.price, pricing.original_price) is distinct from (newest.price, newest.original_price)
  order by pricing.id`;

/** A price counts if it was still in force when the period opened, that is, if the next one came no earlier. */
const LOWEST_PRICE = `case when pricing.price < pricing.original_price then (
  select min(price) from (
    select price, lead(logged_at) over (order by id) as ended_at, first_value(logged_at) over (order by id desc) as latest
    from channel_pricing_log_entry where channel_pricing_id = pricing.id) history
  where extract(epoch from latest - ended_at) <= 86400 * coalesce((
    select lowest_price_for_discounted_products_checking_period::bigint
    from channel join channel_price_history_config config on config.id = channel.channel_price_history_config_id
    where channel.code = pricing.channel_code), ${DEFAULT_PERIOD_DAYS})) end`;

const settleLowestPrices = (which: string): string => `
  with settled as materialized (select id, ${LOWEST_PRICE} as lowest from channel_pricing pricing where ${which})
  update channel_pricing pricing set lowest_price_before_discount = lowest from settled
  where pricing.id = settled.id and ${which} and lowest_price_before_discount is distinct from lowest`;

/**
 * Logs the prices of those channel pricings that differ from their newest log entry, and brings their
 * `lowestPriceBeforeDiscount` up to date, in two statements. Call it in the transaction that wrote them.
 */
export async function recordPrices(tx: Queryable, channelPricingIds: readonly number[]): Promise<void> {
  if (channelPricingIds.length === 0) return;
  await tx.query(LOG_CHANGES, [channelPricingIds]);
  await tx.query(settleLowestPrices('pricing.id = any($1::bigint[])'), [channelPricingIds]);
}

/** For a channel whose period has changed. */
export async function recomputeLowestPrices(tx: Queryable, channelCode: string): Promise<void> {
  // A price that is being changed is waited for here, so that the next statement sees its log entry.
  await tx.query(
    'select count(*) from (select from channel_pricing where channel_code = $1 order by id for no key update) locked',
    [channelCode],
  );
  await tx.query(settleLowestPrices('pricing.channel_code = $1'), [channelCode]);
}
