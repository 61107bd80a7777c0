import { ApiModels, type OperationModel } from '#lib/api';
import { type FullShop, MAILED_TOKEN } from './full-shop.js';

const lastPartOf = (iri: string) => iri.slice(iri.lastIndexOf('/') + 1);

/** An order's payments and shipments are public routes that show nothing to a guest. */
export const isForCustomer = ({ section, access, method, path }: OperationModel) =>
  section === 'shop' &&
  (access !== 'public' || (method === 'GET' && /\/(payments|shipments)\/\{\w+\}(\/units)?$/.test(path)));

/** What follows a segment of a path, where that is not the first row of the resource that has such an IRI. */
async function exceptions(shop: FullShop, operation: OperationModel): Promise<Record<string, unknown>> {
  const { section, path } = operation;
  const isPlaced = section === 'admin' || path.includes('payment-requests');
  const usual = isForCustomer(operation) ? shop.ownOrder : isPlaced ? shop.order : shop.cart;
  const order = /\/(refunds|refund-quote|return-units)\b/.test(path) ? shop.paidOrder : usual;
  const inAdmin = `/api/v2/admin/orders/${shop.order.tokenValue}`;
  return {
    orders: order.tokenValue,
    items: order.items[0].id,
    payments: order.payments[0].id,
    shipments: order.shipments[0].id,
    'products-by-slug': 'kettle',
    'reset-password': MAILED_TOKEN,
    verify: MAILED_TOKEN,
    ...(path.includes('/provinces') && { countries: 'US' }),
    ...(path.startsWith('/order-item-units') && {
      'order-item-units': lastPartOf((await shop.admin.get('/api/v2/admin/order-items/1')).body.units[0]),
    }),
    ...(path.startsWith('/adjustments') && {
      adjustments: (await shop.admin.get(`${inAdmin}/adjustments`)).body['hydra:member'][0].id,
    }),
  };
}

/** The identifier of the first row of the resource whose IRI ends in `/segment/{identifier}`. */
async function firstIdentifier(shop: FullShop, operation: OperationModel, segment: string) {
  for (const model of [operation.model, ...shop.app.get(ApiModels).entities]) {
    const iri = model.iri[operation.section] ?? model.iri.admin;
    const property = new RegExp(`/${segment}/\\{(\\w+)\\}$`).exec(iri?.template ?? '')?.[1];
    if (!property || !model.entity) continue;
    const column = model.field(property).column!.databaseName;
    const rows = await shop.database.query<{ value: unknown }>(
      `select "${column}" as value from ${model.table} order by id limit 1`,
    );
    if (rows.length > 0) return rows[0].value;
  }
  throw new Error(`${operation.name}: the full shop has no row for "/${segment}/{…}". Add one to full-shop.ts.`);
}

/** Values for the variables of the operation's path that lead to a row. */
export async function sampleVariables(shop: FullShop, operation: OperationModel) {
  const known = await exceptions(shop, operation);
  const variables: Record<string, string> = {};
  for (const [, segment, name] of operation.path.matchAll(/([\w-]+)\/\{(\w+)\}/g)) {
    variables[name] = String(known[segment] ?? (await firstIdentifier(shop, operation, segment)));
  }
  return variables;
}
