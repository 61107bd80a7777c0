import { complete, item, readyCart, shopWith, startApp, succeeded, type TestApp } from '../support/index.js';
import { urlOf } from '../support/paths.js';

let shop: TestApp;

beforeEach(async () => {
  shop = await startApp();
  const percentOff = (promotion: string, percentage: number) => ({
    promotion,
    type: 'order_percentage_discount',
    configuration: { percentage },
  });
  await shop.load(
    shopWith({
      Promotion: {
        welcome: { code: 'WELCOME', name: 'Welcome', channels: ['@web'], couponBased: true },
        again: { code: 'AGAIN', name: 'Welcome back', channels: ['@web'] },
      },
      PromotionAction: { welcome_action: percentOff('@welcome', 0.5), again_action: percentOff('@again', 0.1) },
      PromotionRule: { second: { promotion: '@again', type: 'nth_order', configuration: { nth: 2 } } },
      PromotionCoupon: { once: { code: 'ONCE', promotion: '@welcome', perCustomerUsageLimit: 1 } },
    }),
  );
});
afterEach(() => shop.close());

it("places a second order with its discount, although its cart still holds the first order's coupon", async () => {
  const first = await readyCart(shop.http, { KETTLE: 1 }, { couponCode: 'ONCE' });
  const second = await readyCart(shop.http, { KETTLE: 1 }, { couponCode: 'ONCE' });
  await succeeded(complete(shop.http, first));
  await succeeded(shop.http.post(`${urlOf(second)}/items`, item('KETTLE')));

  expect(await complete(shop.http, second)).toMatchObject({
    status: 200,
    body: { state: 'new', orderPromotionTotal: -800 },
  });
  expect(await shop.database.query('select used from promotion_coupon')).toEqual([{ used: 1 }]);
});
