import { isRecord, type OperationModel } from '#lib/api';
import { adminIri } from '../paths.js';
import { ADDRESS, ADMIN, CUSTOMER } from '../shop.js';
import type { Documented, Schema } from './documented.js';
import { picture } from './forms.js';
import type { FullShop } from './full-shop.js';

export type Body = Record<string, unknown>;

/** Values for the fields of commands, and for those that are written but never read. */
const BY_FIELD: Body = {
  email: 'new@example.com',
  password: 'a-new-password',
  plainPassword: 'a-new-password',
  newPassword: 'a-new-password',
  confirmNewPassword: 'a-new-password',
  currentPassword: CUSTOMER.password,
  localeCode: 'en_US',
  billingAddress: ADDRESS,
  shippingAddress: ADDRESS,
  couponCode: 'HELLO',
  product: '/api/v2/shop/products/KETTLE',
  productVariant: '/api/v2/shop/product-variants/APRON_SMALL',
  'productVariants[]': adminIri('product-variants/KETTLE'),
  shippingMethod: '/api/v2/shop/shipping-methods/POST',
  paymentMethod: '/api/v2/shop/payment-methods/TRANSFER',
  paymentMethodCode: '/api/v2/shop/payment-methods/TRANSFER',
  action: 'status',
  units: 'all',
  codeLength: 8,
  expiresAt: '2099-01-01 00:00:00',
};

/** A copy of the first row gets another value in these, which are unique. */
const UNIQUE: Body = { code: 'NEW', slug: 'new', username: 'new', email: 'new@example.com', hostname: 'new.example' };

/** What a body needs beyond the rules, by method and path. */
const BY_OPERATION: Record<string, Body> = {
  'POST /admin/administrators/token': ADMIN,
  'POST /admin/administrators/reset-password': { email: ADMIN.email },
  'POST /shop/customers/token': CUSTOMER,
  'POST /shop/customers/reset-password': { email: CUSTOMER.email },
  'POST /admin/shipments/{id}/split': { units: [{ item: 1, count: 1, state: 'unshipped' }] },
  'POST /admin/countries': { code: 'CA', provinces: [{ code: 'CA-ON', name: 'Ontario' }] },
  'POST /admin/zones': { members: [{ code: 'US' }] },
  'POST /admin/customers': { user: { plainPassword: 'a-new-password', enabled: true, verified: true } },
  'POST /admin/currencies': { code: 'CHF' },
  'POST /admin/imports': {
    file: Buffer.from('Handle,Title,Variant Price\nmug,Mug,12.50\n'),
    channelCode: 'WEB',
    taxCategoryCode: '',
    encoding: 'utf-8',
  },
  'POST /admin/locales': { code: 'fr_FR' },
  'POST /admin/exchange-rates': { targetCurrency: adminIri('currencies/GBP') },
  'POST /admin/product-associations': { owner: adminIri('products/APRON') },
  'POST /admin/product-taxons': { product: adminIri('products/RECIPES') },
  'POST /admin/product-options': { values: [{ code: 'NEW', translations: { en_US: { value: 'New' } } }] },
  'POST /admin/product-variants': { product: adminIri('products/RECIPES') },
};

async function invented(name: string, { type, format, enum: choices }: Schema) {
  if (format === 'binary') return picture();
  const byType: Body = { string: 'Text', integer: 2, number: 2, boolean: true };
  return BY_FIELD[name] ?? choices?.[0] ?? byType[[type].flat()[0]!];
}

/** The parts of a read value that the schema accepts, as a client that edits a record would send them back. */
function written(documented: Documented, given: Schema | boolean | undefined, value: unknown, isNew: boolean): unknown {
  const { type, properties, additionalProperties, items } = documented.resolve(given);
  if (Array.isArray(value)) return value.map((each) => written(documented, items, each, isNew));
  if (!isRecord(value) || type === undefined || additionalProperties === true) return value;
  if ([type].flat().includes('string')) return value['@id'];
  const entries = Object.entries(value).flatMap(([key, inner]) => {
    const schema = properties ? properties[key] : additionalProperties;
    if (schema === undefined) return [];
    if (isNew && properties && key in UNIQUE) return [[key, UNIQUE[key]]];
    return [[key, written(documented, schema, inner, isNew)]];
  });
  return Object.fromEntries(entries);
}

/** A body that the operation accepts. `row` is what a GET gives of the row to change, or of one to copy. */
export async function sampleBody(shop: FullShop, documented: Documented, operation: OperationModel, row?: Body) {
  const schema = documented.bodySchema(operation);
  if (!schema) return operation.method === 'GET' || operation.method === 'DELETE' ? undefined : {};
  const body = (row ? written(documented, schema, row, operation.method === 'POST') : {}) as Body;
  const issued: Body = { paymentId: shop.order.payments[0].id, refreshToken: shop.refreshTokens[operation.section] };
  for (const [name, property] of Object.entries(documented.resolve(schema).properties ?? {})) {
    if (name in body || (row && !(name in BY_FIELD))) continue;
    const value = issued[name] ?? (await invented(name, documented.resolve(property)));
    if (value !== undefined) body[name] = value;
  }
  return { ...body, ...BY_OPERATION[`${operation.method} /${operation.section}${operation.path}`] };
}
