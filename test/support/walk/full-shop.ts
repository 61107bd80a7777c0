import { ADDRESS, ADMIN, CUSTOMER, shopWith, translation } from '../shop.js';
import { startApp } from '../start-app.js';
import { checkOut, readyCart, signInAdmin, signInCustomer, succeeded } from '../steps.js';

export const MAILED_TOKEN = 'token-from-a-mail';

const resetting = { passwordResetToken: MAILED_TOKEN, passwordRequestedAt: new Date().toISOString() };

/** One object for each type, in the form that rules, actions and scopes share. */
const configured = (owner: Record<string, string>, byType: Record<string, object>) =>
  Object.fromEntries(Object.entries(byType).map(([type, configuration]) => [type, { ...owner, type, configuration }]));

const graph = shopWith({
  Currency: { eur: { code: 'EUR' }, gbp: { code: 'GBP' } },
  ExchangeRate: { usd_eur: { sourceCurrency: '@usd', targetCurrency: '@eur', ratio: 0.9 } },
  Locale: { german: { code: 'de_DE' } },
  Country: { states: { code: 'US' } },
  Province: { texas: { country: '@states', code: 'US-TX', name: 'Texas' } },
  ShopBillingData: { billing: { company: 'Test shop', countryCode: 'GB' } },
  Channel: {
    web: { currencies: ['@usd', '@eur'], countries: ['@britain', '@states'], shopBillingData: '@billing' },
  },
  ShippingCategory: { bulky: { code: 'BULKY', name: 'Bulky' } },
  ShippingMethodRule: configured(
    { shippingMethod: '@post' },
    {
      total_weight_less_than_or_equal: { weight: 1000 },
      order_total_greater_than_or_equal: { WEB: { amount: 1 } },
    },
  ),
  TaxonImage: { menu_image: { owner: '@menu', path: 'menu.png', type: 'main' } },
  ProductImage: { kettle_image: { owner: '@kettle', path: 'kettle.png', type: 'main' } },
  ProductAttribute: {
    material: { code: 'MATERIAL' },
    finish: {
      code: 'FINISH',
      type: 'select',
      storageType: 'json',
      configuration: { choices: { matt: { en_US: 'Matt' } }, multiple: true, min: 1, max: 2 },
    },
    released: { code: 'RELEASED', type: 'date', storageType: 'date' },
  },
  ProductAttributeTranslation: {
    material_text: translation('material', { name: 'Material' }),
    finish_text: translation('finish', { name: 'Finish' }),
    released_text: translation('released', { name: 'Released' }),
  },
  ProductAttributeValue: {
    steel: { product: '@kettle', attribute: '@material', localeCode: 'en_US', value: 'Steel' },
    matt: { product: '@kettle', attribute: '@finish', localeCode: 'en_US', value: ['matt'] },
    release: { product: '@kettle', attribute: '@released', localeCode: 'en_US', value: '2024-05-01' },
  },
  ProductAssociationType: { similar: { code: 'SIMILAR' } },
  ProductAssociationTypeTranslation: { similar_text: translation('similar', { name: 'Similar' }) },
  ProductAssociation: { like_kettle: { owner: '@kettle', type: '@similar', associatedProducts: ['@recipes'] } },
  ProductReview: {
    praise: {
      reviewSubject: '@kettle',
      author: '@customer',
      title: 'Good',
      comment: 'It boils.',
      rating: 5,
      status: 'accepted',
    },
  },
  Promotion: {
    welcome: { code: 'WELCOME', name: 'Welcome', couponBased: true, channels: ['@web'] },
  },
  PromotionTranslation: { welcome_text: translation('welcome', { label: 'Welcome' }) },
  PromotionCoupon: { hello: { promotion: '@welcome', code: 'HELLO' } },
  PromotionRule: configured(
    { promotion: '@welcome' },
    {
      cart_quantity: { count: 1 },
      contains_product: { product_code: 'KETTLE' },
      has_taxon: { taxons: ['KITCHEN'] },
      total_of_items_from_taxon: { WEB: { taxon: 'KITCHEN', amount: 100 } },
    },
  ),
  PromotionAction: configured(
    { promotion: '@welcome' },
    {
      order_percentage_discount: { percentage: 0.1 },
      unit_fixed_discount: {
        WEB: {
          amount: 100,
          filters: { price_range_filter: { min: 1, max: 9000 }, products_filter: { products: ['KETTLE'] } },
        },
      },
    },
  ),
  CatalogPromotion: { sale: { code: 'SALE', name: 'Sale', channels: ['@web'], state: 'active' } },
  CatalogPromotionTranslation: { sale_text: translation('sale', { label: 'Sale' }) },
  CatalogPromotionScope: configured(
    { catalogPromotion: '@sale' },
    { for_variants: { variants: ['RECIPES'] }, for_products: { products: ['RECIPES'] } },
  ),
  CatalogPromotionAction: configured(
    { catalogPromotion: '@sale' },
    { percentage_discount: { amount: 0.2 }, fixed_discount: { WEB: { amount: 50 } } },
  ),
  AdminUser: { admin: resetting },
  AdminRole: { packer: { code: 'PACKER', name: 'Packer', permissions: { shipments: 'write', '*': 'read' } } },
  ApiKey: { warehouse: { name: 'Warehouse', hint: 'cwk_none', digest: 'none', owner: '@admin', role: '@packer' } },
  AvatarImage: { portrait: { owner: '@admin', path: 'portrait.png' } },
  // Nothing is sent, as this shop runs no jobs. Its deliveries come from the orders below.
  WebhookEndpoint: { receiver: { url: 'https://receiver.invalid/events', encryptedSecret: 'none' } },
  CatalogueImport: { preview: { fileName: 'products.csv', state: 'previewed', dryRun: true } },
  CustomerGroup: { trade: { code: 'TRADE', name: 'Trade' } },
  Customer: { customer: { group: '@trade' } },
  ShopUser: { account: { ...resetting, emailVerificationToken: MAILED_TOKEN } },
  Address: { house: { ...ADDRESS, customer: '@customer' } },
});

export type FullShop = Awaited<ReturnType<typeof openFullShop>>;

/**
 * A shop with a row of every resource. The first row of a table belongs to the first row of its parent's, where the
 * parent has any. The first order is a guest's and is unpaid.
 */
export async function openFullShop() {
  const shop = await startApp({ env: { CARTWRIGHT_THROTTLING: 'false' } });
  const guest = shop.http;
  await shop.load(graph);
  const [admin, customer] = [await signInAdmin(guest), await signInCustomer(guest)];

  const order = await checkOut(guest, { KETTLE: 2, APRON_SMALL: 1 }, { couponCode: 'HELLO' });
  const ownOrder = await checkOut(customer, { KETTLE: 1 }, { email: undefined });
  await shop.database.query('insert into payment_request (payment_id, method_id) select id, method_id from payment');

  const paidOrder = await checkOut(guest, { KETTLE: 3 });
  const payment = `/api/v2/admin/payments/${paidOrder.payments[0].id}`;
  const units = [{ item: paidOrder.items[0].id, count: 1 }];
  await succeeded(admin.patch(`${payment}/complete`, {}));
  await succeeded(admin.post(`/api/v2/admin/shipments/${paidOrder.shipments[0].id}/ship-units`, { units }));
  await succeeded(admin.post(`${payment}/refunds`, { units }));
  const cart = await readyCart(guest, { KETTLE: 2 }, { couponCode: 'HELLO' });

  const refreshTokenFrom = async (path: string, credentials: object) =>
    (await succeeded(guest.post(`/api/v2/${path}/token`, { ...credentials, refresh: true }))).refreshToken;
  const refreshTokens = {
    shop: await refreshTokenFrom('shop/customers', CUSTOMER),
    admin: await refreshTokenFrom('admin/administrators', ADMIN),
  };

  return { ...shop, refreshTokens, guest, admin, customer, order, ownOrder, paidOrder, cart };
}
