import { expectRefusal } from './support/answers.js';
import {
  checkOut,
  fillCart,
  type HttpClient,
  shopWith,
  signInAdmin,
  startApp,
  succeeded,
  type TestApp,
} from './support/index.js';
import { adminIri } from './support/paths.js';

const rule = (type: string, configuration: object) => ({ promotion: '@members', type, configuration });

describe('deleting a setting that is in use', () => {
  let shop: TestApp;
  let admin: HttpClient;
  let orderUrls: string[];

  beforeAll(async () => {
    shop = await startApp();
    await shop.load(
      shopWith({
        Channel: {
          spare: {
            code: 'SPARE',
            name: 'Spare',
            baseCurrency: '@usd',
            defaultLocale: '@english',
            taxCalculationStrategy: 'order_items_based',
          },
        },
        ShippingCategory: { bulky: { code: 'BULKY', name: 'Bulky' }, soft: { code: 'SOFT', name: 'Soft' } },
        ProductVariant: { apron_small: { shippingCategory: '@soft' } },
        TaxCategory: { freight: { code: 'FREIGHT', name: 'Freight' }, spare_tax: { code: 'SPARE', name: 'Spare' } },
        TaxRate: {
          spare_rate: { code: 'SPARE', name: 'Spare', calculator: 'default', zone: '@home', category: '@spare_tax' },
        },
        ShippingMethod: { post: { category: '@bulky', categoryRequirement: 0, taxCategory: '@freight' } },
        CustomerGroup: { club: { code: 'CLUB', name: 'Club' } },
        Product: { gift: { code: 'GIFT' } },
        Taxon: { seasons: { code: 'SEASONS' }, summer: { code: 'SUMMER', parent: '@seasons' }, toys: { code: 'TOYS' } },
        Promotion: {
          welcome: { code: 'WELCOME', name: 'Welcome', couponBased: true, channels: ['@web'] },
          members: { code: 'MEMBERS', name: 'Members', channels: ['@web'] },
        },
        PromotionAction: {
          tenth: { promotion: '@welcome', type: 'order_percentage_discount', configuration: { percentage: 0.1 } },
        },
        PromotionCoupon: { hello: { code: 'HELLO', promotion: '@welcome' } },
        PromotionRule: {
          in_club: rule('customer_group', { group_code: 'CLUB' }),
          with_gift: rule('contains_product', { product_code: 'GIFT' }),
          in_summer: rule('has_taxon', { taxons: ['SUMMER'] }),
          enough_toys: rule('total_of_items_from_taxon', { WEB: { taxon: 'TOYS', amount: 100 } }),
        },
      }),
    );
    admin = await signInAdmin(shop.http);
    const order = await checkOut(shop.http, { KETTLE: 1 }, { couponCode: 'HELLO' });
    const cart = await fillCart(shop.http, { KETTLE: 1 });
    orderUrls = [order, cart].map(({ tokenValue }) => `/api/v2/shop/orders/${tokenValue}`);
  });
  afterAll(() => shop.close());

  const read = (path: string) =>
    Promise.all([admin.get(adminIri(path)), ...orderUrls.map((url) => shop.http.get(url))].map(succeeded));

  it.each([
    ['channels/WEB', 'order'],
    ['locales/en_US', 'translations'],
    ['zones/HOME', 'in use by'],
    ['tax-categories/GOODS', 'product variant'],
    ['tax-categories/FREIGHT', 'shipping method'],
    ['shipping-categories/BULKY', 'shipping method'],
    ['shipping-categories/SOFT', 'product variant'],
    ['shipping-methods/POST', 'shipment'],
    ['payment-methods/TRANSFER', 'payment'],
    ['promotions/WELCOME', 'order'],
    ['promotions/WELCOME/coupons/HELLO', 'order'],
    ['customer-groups/CLUB', 'promotions: MEMBERS'],
    ['products/GIFT', 'promotions: MEMBERS'],
    ['taxons/TOYS', 'promotions: MEMBERS'],
    ['taxons/SUMMER', 'promotions: MEMBERS'],
    ['taxons/SEASONS', 'promotions: MEMBERS'],
  ])('refuses %s, names "%s", and leaves it, the order and the cart as they were', async (path, reason) => {
    const before = await read(path);
    expectRefusal(await admin.delete(adminIri(path)), reason);
    expect(await read(path)).toEqual(before);
  });

  it("lets go of what an archived promotion's rules name", async () => {
    await succeeded(admin.patch(adminIri('promotions/MEMBERS/archive')));
    for (const path of ['customer-groups/CLUB', 'products/GIFT', 'taxons/TOYS']) {
      expect((await admin.delete(adminIri(path))).status).toBe(204);
    }
  });

  it('deletes an unused tax category with its rates', async () => {
    expect((await admin.delete(adminIri('tax-categories/SPARE'))).status).toBe(204);
    expect((await admin.get(adminIri('tax-rates/SPARE'))).status).toBe(404);
  });
});
