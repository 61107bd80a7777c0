import { Injectable } from '@nestjs/common';
import {
  ApiModels,
  type Context,
  project,
  type Projection,
  type RowSql,
  type Section,
  Selection,
  SNAPSHOT_VERSION,
  Sql,
} from '#lib/api';
import { channelDirectory } from '#lib/channels';
import type { Queryable } from '#lib/platform';
import { Order } from '../order/order.entity.js';
import { type CustomerHistory, historySql } from './customer-history.js';
import type { LoadedOrder } from './loaded-order.js';
import { type MerchandiseRow, merchandiseSql, toMerchandise } from './merchandise.js';
import { tradeRules } from './trade-rules.js';

/** Which order a command is about. */
export interface OrderTarget {
  /** A constant, such as those of `order-targets.ts`: its statement is built once. */
  readonly where: (order: string, key: string, sql: Sql) => ReturnType<RowSql>;
  readonly key: string | number | null;
  /** The code of a variant to load beside those of the lines. */
  readonly variant?: string;
}

/** What a command may look at of the customer. */
export const CUSTOMER_PATHS = ['email', 'emailCanonical', 'group.code', 'user.id'];

const PATHS = [
  '*',
  ...['items', 'shipments', 'payments', 'billingAddress', 'shippingAddress', 'promotionCoupon'].map(
    (path) => `${path}.*`,
  ),
  ...CUSTOMER_PATHS.map((path) => `customer.${path}`),
  'promotions.id',
];

interface Statement {
  readonly reading: string;
  readonly locking: string;
  readonly sql: Sql;
  readonly hydrate: Projection<Order>['hydrate'];
}

interface Row {
  snapshot: number;
  latest?: number;
  json: unknown;
  merchandise: MerchandiseRow[];
  history: CustomerHistory;
  exhausted: string[];
}

type Targeted = Context & { target: OrderTarget };

/** Loads an order, with all that pricing it needs, in one statement. */
@Injectable()
export class OrderStore {
  private readonly statements: Record<Section, Map<OrderTarget['where'], Statement>> = {
    shop: new Map(),
    admin: new Map(),
  };

  constructor(private readonly models: ApiModels) {}

  async read(db: Queryable, context: Context, target: OrderTarget): Promise<LoadedOrder | undefined> {
    const { reading, sql, hydrate } = this.statement(context.section, target);
    const row = (await db.query<Row>(reading, sql.values({ ...context, target } as Targeted))).at(0);
    return row && assemble(hydrate(row.json), row, context);
  }

  /** Holds the order's lock until the transaction ends. */
  async lock(tx: Queryable, context: Context, target: OrderTarget): Promise<LoadedOrder | undefined> {
    const { locking, sql, hydrate } = this.statement(context.section, target);
    const row = (await tx.query<Row>(locking, sql.values({ ...context, target } as Targeted))).at(0);
    if (!row) return undefined;
    const order = hydrate(row.json);
    // A statement that waited for the lock sees the locked row as it is now, and all others as they were before.
    return order.version === row.latest ? assemble(order, row, context) : this.lock(tx, context, target);
  }

  private statement(section: Section, { where }: OrderTarget): Statement {
    let statement = this.statements[section].get(where);
    if (statement) return statement;
    const model = this.models.of(Order);
    const sql = new Sql(section);
    const order = sql.alias(model);
    const { text, hydrate } = project<Order>(new Selection(model).add(...PATHS), order, sql);
    const wanted = sql.context(({ target }: Targeted) => target.variant ?? null, 'text');
    const found = `from "order" ${order} where ${where(
      order,
      sql.context(({ target }: Targeted) => target.key),
      sql,
    )}`;
    const columns = `${SNAPSHOT_VERSION} as snapshot, ${text} as json,
      ${merchandiseSql(order, wanted, sql)} as merchandise,
      ${historySql(`${order}.customer_id`, `${order}.promotion_coupon_id`)} as history,
      to_json(array(select code from promotion where used >= usage_limit)) as exhausted`;
    const reading = `select ${columns} ${found}`;
    const locking = `with locked as materialized (select id, version ${found} for no key update)
      select locked.version as latest, ${columns} from locked join "order" ${order} on ${order}.id = locked.id`;
    this.statements[section].set(where, (statement = { reading, locking, sql, hydrate }));
    return statement;
  }
}

/** Puts the snapshot's entities where the statement has read only their ids. */
function assemble(order: Order, row: Row, context: Context): LoadedOrder {
  context.snapshot.verify(row.snapshot);
  const rules = context.snapshot.get(tradeRules);
  const merchandise = new Map(row.merchandise.map((variant) => [variant[0], toMerchandise(variant, rules)]));
  order.channel = context.snapshot.get(channelDirectory).get(order.channel.id);
  order.promotions = order.promotions.map(({ id }) => rules.promotions.get(id));
  for (const shipment of order.shipments) shipment.method = rules.shippingMethods.get(shipment.method.id);
  for (const payment of order.payments) payment.method = rules.paymentMethods.get(payment.method.id);
  for (const item of order.items) {
    const { code, productName } = merchandise.get(item.variant.id)!;
    item.variant.code = code;
    item.shownName = item.productName ?? productName;
  }
  return { order, context, rules, merchandise, history: row.history, exhaustedPromotions: row.exhausted };
}
