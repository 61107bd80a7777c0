import {
  Ctx,
  INTEGER,
  listOf,
  notFound,
  objectOf,
  Operation,
  type RequestContext,
  ResourceController,
  STRING,
} from '#lib/api';
import { Database } from '#lib/platform';
import { INTERVALS, statisticsParameters, statisticsQueryOf } from './statistics-query.js';

interface Sale {
  period: string;
  total: number;
}

/** What one channel has sold in a span of time. */
export class Statistics {
  sales!: Sale[];
  businessActivitySummary!: Record<
    'totalSales' | 'paidOrdersCount' | 'newCustomersCount' | 'averageOrderValue',
    number
  >;
}

const returns = objectOf({
  sales: listOf(objectOf({ period: STRING, total: INTEGER })),
  businessActivitySummary: objectOf({
    totalSales: INTEGER,
    paidOrdersCount: INTEGER,
    newCustomersCount: INTEGER,
    averageOrderValue: INTEGER,
  }),
});

const STATISTICS = `
  with paid as materialized (
    select date_trunc($4, checkout_completed_at) as period, sum(total - waived_total - refunded_total) as total,
      count(*) as orders
    from "order"
    where channel_id = (select id from channel where code = $1)
      and (payment_state = 'paid' or (payment_state = 'partially_refunded' and refunded_total > 0))
      and checkout_completed_at >= $2::timestamptz and checkout_completed_at < $3::timestamptz + interval '1 second'
    group by 1
  )
  select
    to_json(array(
      select json_build_object('period', to_char(period, $5), 'total', coalesce(total, 0))
      from generate_series(date_trunc($4, $2::timestamptz), $3::timestamptz, ('1 ' || $4)::interval) period
      left join paid using (period) order by period)) as sales,
    (select json_build_object(
        'totalSales', coalesce(sum(total), 0),
        'paidOrdersCount', coalesce(sum(orders), 0),
        'newCustomersCount', (select count(*) from customer
          where created_at >= $2::timestamptz and created_at < $3::timestamptz + interval '1 second'),
        'averageOrderValue', coalesce(round(sum(total) / sum(orders)), 0))
      from paid) as "businessActivitySummary"
  from channel where code = $1`;

@ResourceController('admin', Statistics)
export class StatisticsController {
  constructor(private readonly database: Database) {}

  @Operation.get('/statistics', {
    name: 'sylius_api_admin_statistics',
    summary: "Sums a channel's paid orders by day, month or year.",
    parameters: statisticsParameters,
    groups: [],
    returns,
  })
  async get(@Ctx() { query }: RequestContext): Promise<Statistics> {
    const { channelCode, start, end, interval } = statisticsQueryOf(query);
    const values = [channelCode, start.toISOString(), end.toISOString(), interval, INTERVALS[interval].format];
    const statistics = (await this.database.query<Statistics>(STATISTICS, values)).at(0);
    if (!statistics) throw notFound('There is no channel with this code.');
    return statistics;
  }
}
