import { prepareShop } from '../apps/server/src/serving/prepare-shop.js';
import { ADDRESS, checkOut, signInAdmin, startApp, succeeded, type TestApp } from './support/index.js';

const passwordIn = (notes: string[]) => /shown only once\): (\S+)/.exec(notes.join('\n'))?.[1];

describe('the first start with the demo', () => {
  let shop: TestApp;
  let starts: string[][];
  beforeAll(async () => {
    shop = await startApp();
    starts = await Promise.all([1, 2].map(() => prepareShop(shop.app, { demo: true })));
  });
  afterAll(() => shop.close());

  const buyer = (countryCode: string) => ({ billingAddress: { ...ADDRESS, countryCode } });

  it('prints a random password once, even when two processes start together', async () => {
    const [password, ...others] = starts.flatMap((notes) => passwordIn(notes) ?? []);
    expect(others).toEqual([]);
    expect(password).toMatch(/^[\da-f]{24}$/);
    const admin = await signInAdmin(shop.http, { email: 'admin@example.com', password });
    expect((await admin.get('/api/v2/admin/channels')).body['hydra:member']).toMatchObject([{ code: 'WEB' }]);
  });

  it('adds the demo once, and later only says how to sign in', async () => {
    const notes = await prepareShop(shop.app, { demo: true });
    expect(notes).toEqual([
      expect.stringContaining('Sign in as admin@example.com'),
      expect.stringContaining('For a new password'),
    ]);
    expect((await shop.http.get('/api/v2/shop/products')).body['hydra:totalItems']).toBe(8);
  });

  it('charges tax and shipping', async () => {
    const order = await checkOut(shop.http, { MUG_CHALK: 2 }, buyer('US'));
    expect(order).toMatchObject({ checkoutState: 'completed', taxTotal: 224, shippingTotal: 500, total: 3524 });
  });

  it('takes 10% off with the coupon', async () => {
    const order = await checkOut(shop.http, { MUG_CHALK: 2 }, { ...buyer('GB'), couponCode: 'WELCOME10' });
    expect(order).toMatchObject({ orderPromotionTotal: -280, taxTotal: 504, total: 2520 + 504 + 500 });
  });

  it('ships a large order for nothing', async () => {
    const order = await checkOut(shop.http, { APRON_LARGE: 2 }, buyer('US'));
    expect(order).toMatchObject({ shippingTotal: 0, total: 10_400 + 832 });
  });
});

describe('the first start without the demo', () => {
  it('takes the administrator from the environment, and does not print the password', async () => {
    const login = { email: 'owner@example.com', password: 'a long password' };
    const shop = await startApp({
      env: { CARTWRIGHT_ADMIN_EMAIL: login.email, CARTWRIGHT_ADMIN_PASSWORD: login.password },
    });
    try {
      expect((await prepareShop(shop.app, { demo: false })).join()).not.toContain(login.password);
      const admin = await signInAdmin(shop.http, login);
      expect(await succeeded(admin.get('/api/v2/admin/channels/WEB'))).toMatchObject({
        baseCurrency: '/api/v2/admin/currencies/USD',
        defaultLocale: '/api/v2/admin/locales/en_US',
      });
      expect((await shop.http.get('/api/v2/shop/products')).body['hydra:totalItems']).toBe(0);
    } finally {
      await shop.close();
    }
  });
});
