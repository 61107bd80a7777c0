import { randomUUID } from 'node:crypto';
import { Param } from '@nestjs/common';
import {
  API_PREFIX,
  ApiModels,
  Ctx,
  groupsOf,
  INTEGER,
  IRI,
  listOf,
  notFound,
  objectOf,
  Operation,
  parseInteger,
  type RequestContext,
  ResourceController,
  STRING,
} from '#lib/api';
import { Channel } from '#lib/channels';
import { Customer } from '#lib/customers';
import { Database } from '#lib/platform';

interface PerChannel {
  channel: string;
  ordersCount: number;
  ordersValue: number;
  averageOrderValue: number;
}

const members = listOf(
  objectOf({
    channel: IRI,
    ordersCount: INTEGER,
    ordersValue: INTEGER,
    averageOrderValue: INTEGER,
  }),
);
const returns = objectOf(
  {
    '@context': { type: 'object' },
    '@id': STRING,
    '@type': STRING,
    allOrdersCount: INTEGER,
    perChannelsStatistics: { oneOf: [members, objectOf({ 'hydra:member': members, 'hydra:totalItems': INTEGER })] },
  },
  ['allOrdersCount', 'perChannelsStatistics'],
);

const FULFILLED = `
  select to_json(array(
    select json_build_object('channel', (select code from channel where id = channel_id),
      'ordersCount', count(*), 'ordersValue', sum(total - waived_total),
      'averageOrderValue', round(avg(total - waived_total)))
    from "order" where customer_id = customer.id and state = 'fulfilled' group by channel_id order by channel_id)) as rows
  from customer where id = $1`;

@ResourceController('admin', Customer)
export class CustomerStatisticsController {
  constructor(
    private readonly database: Database,
    private readonly models: ApiModels,
  ) {}

  @Operation.get('/customers/{id}/statistics', {
    name: 'sylius_api_admin_customer_get_statistics',
    summary: "Sums a customer's fulfilled orders by channel.",
    groups: groupsOf('customer').admin.named('statistics:show'),
    returns,
  })
  async get(@Ctx() context: RequestContext, @Param('id') id: string): Promise<object> {
    const found = (await this.database.query<{ rows: PerChannel[] }>(FULFILLED, [parseInteger(id) ?? null])).at(0);
    if (!found) throw notFound();
    const iri = this.models.of(Channel).iri.admin!;
    const rows = found.rows.map((row) => ({ ...row, channel: iri.of({ code: row.channel }) }));
    const allOrdersCount = rows.reduce((sum, { ordersCount }) => sum + ordersCount, 0);
    if (context.mediaType !== 'application/ld+json') return { allOrdersCount, perChannelsStatistics: rows };
    return { ...linked(rows, context), allOrdersCount };
  }
}

const anonymous = (type: string): object => ({
  '@id': `${API_PREFIX}/.well-known/genid/${randomUUID()}`,
  '@type': type,
});

/** In Sylius these are no resources, so the context is inline and the list is a collection of its own. */
const linked = (rows: PerChannel[], { origin, operation, variables }: RequestContext): object => ({
  '@context': {
    '@vocab': `${origin}${API_PREFIX}/docs.jsonld#`,
    hydra: 'http://www.w3.org/ns/hydra/core#',
    perChannelsStatistics: 'CustomerStatistics/perChannelsStatistics',
    allOrdersCount: 'CustomerStatistics/allOrdersCount',
  },
  ...anonymous('CustomerStatistics'),
  perChannelsStatistics: {
    '@context': `${API_PREFIX}/contexts/Customer`,
    '@id': operation.route.of(variables),
    '@type': 'hydra:Collection',
    'hydra:totalItems': rows.length,
    'hydra:member': rows.map((row) => ({ ...anonymous('PerChannelCustomerStatistics'), ...row })),
  },
});
