import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { type Api, connect } from './api.js';
import { act, formReady, openMenu, panel, save, shows, signIn } from './back-office.js';
import { ADMIN } from './demo-shop.js';
import { NARROW, screenshot, useBrowser, WIDE } from './harness.js';
import { buyWithCoupon, MARKUP } from './purchase.js';

const ADDRESS = {
  firstName: 'Test',
  lastName: 'Buyer',
  street: '1 High Street',
  city: 'London',
  postcode: 'N1 1AA',
  countryCode: 'GB',
};
const SESSION = 'cartwright.admin.session';

describe('the back office', () => {
  const browser = useBrowser();
  let api: Api;
  let page: Page;

  async function buy(address: object) {
    const cart = `/shop/orders/${(await api('POST', '/shop/orders', {})).tokenValue}`;
    await api('POST', `${cart}/items`, { productVariant: 'MUG_CHALK', quantity: 3 });
    await api('POST', `${cart}/items`, { productVariant: 'APRON_SMALL', quantity: 1 });
    const details = { email: 'buyer@example.com', couponCode: 'WELCOME10', billingAddress: address };
    const { shipments, payments } = await api('PUT', cart, details);
    await api('PATCH', `${cart}/shipments/${shipments[0].id}`, { shippingMethod: shipments[0].method });
    await api('PATCH', `${cart}/payments/${payments[0].id}`, { paymentMethod: payments[0].method });
    return api('PATCH', `${cart}/complete`, {});
  }

  async function open(menu: string, row: string) {
    await openMenu(page, menu);
    await page.getByRole('cell', { name: row }).first().waitFor();
    await screenshot(page, menu);
    await page.getByRole('cell', { name: row }).first().click();
  }

  before(async () => {
    api = await connect(browser.url());
    page = await browser.newPage();
    page.setDefaultTimeout(20_000);
  });

  it('refuses a wrong password, and takes the right one', async () => {
    browser.expectRefusal(401);
    await signIn(page, { ...ADMIN, password: 'not the password' });
    await page.getByRole('alert').waitFor();
    await screenshot(page, 'sign-in');
    await signIn(page);
    await shows(page, 'No orders yet.');
  });

  it('pays an order from the storefront, ships part of it, takes a unit back and refunds it', async () => {
    const { number, tokenValue } = await buyWithCoupon(await browser.newPage());
    await open('Orders', number);
    await act(page, 'Mark as paid');
    await act(page, 'Ship', { 'Stoneware mug': '2', 'Tracking code': 'AB123' });
    await shows(panel(page, 'Items'), '1 to ship · 2 shipped');
    await act(page, 'Return units', { 'Stoneware mug': '1' });
    await shows(panel(page, 'Items'), '1 returned');
    // 14.00, less the coupon's 10%, with 8% tax.
    await act(page, 'Refund', { Note: 'Chipped' }, async (dialog) => {
      await shows(dialog, 'To refund: $13.61');
      await screenshot(page, 'refund');
    });
    await shows(panel(page, 'History'), /Refunded \$13\.61 · 1 × Stoneware mug, Chalk · Chipped/);
    await screenshot(page, 'order');

    const summary = await api('GET', `/admin/orders/${tokenValue}/unit-summary`);
    assert.deepEqual(
      [
        summary.paymentState,
        summary.shippingState,
        summary.refundedTotal,
        summary.shipments.map(({ tracking }: { tracking: string }) => tracking).sort(),
      ],
      ['partially_refunded', 'partially_shipped', 1361, ['AB123', null]],
    );
  });

  it('lists that order with its date, and finds it by its state', async () => {
    const choosePayment = async (name: string) => {
      await page.getByRole('combobox', { name: 'Payment' }).click();
      await page.getByRole('option', { name }).click();
    };
    await openMenu(page, 'Orders');
    const date = page.getByRole('cell', { name: /, \d{4}, \d+:\d\d/ });
    await date.waitFor();
    await choosePayment('Awaiting payment');
    await date.waitFor({ state: 'detached' });
    await choosePayment('Partially refunded');
    await date.waitFor();
    await choosePayment('Clear value');
    await page.waitForURL((url) => !url.href.includes('paymentState'));
  });

  it('counts what is left of that order as sales', async () => {
    const [{ total }] = (await api('GET', '/admin/orders'))['hydra:member'];
    await openMenu(page, 'Dashboard');
    await shows(panel(page, 'Sales'), `$${((total - 1361) / 100).toFixed(2)}`);
    await page.getByRole('img', { name: 'Sales in each period' }).waitFor();
    await screenshot(page, 'dashboard');
  });

  it('translates a product and gives it an image', async () => {
    await api('POST', '/admin/locales', { code: 'de_DE' });
    await api('POST', '/admin/locales', { code: 'fr_FR' });
    await open('Products', 'Workshop apron');
    await page.getByRole('tab', { name: 'de_DE' }).click();
    await page.getByLabel('Name', { exact: true }).fill('Schürze');
    await page.getByLabel('Slug').fill('schuerze');
    await save(page);
    const buffer = await sharp({ create: { width: 300, height: 300, channels: 3, background: 'teal' } })
      .png()
      .toBuffer();
    const before = (await api('GET', '/admin/products/APRON')).images.length;
    await page.getByLabel('Add images').setInputFiles({ name: 'apron.png', mimeType: 'image/png', buffer });
    await page.getByRole('img', { name: `Image ${before + 1}` }).waitFor();
    await screenshot(page, 'product');

    const { translations } = await api('GET', '/admin/products/APRON');
    assert.deepEqual(Object.keys(translations).sort(), ['de_DE', 'en_US']);
    assert.deepEqual([translations.de_DE.name, translations.en_US.name], ['Schürze', 'Workshop apron']);
  });

  it('edits a price as money, and leaves alone the stock that changed meanwhile', async () => {
    await panel(page, 'Variants').getByRole('link', { name: 'Small' }).click();
    await page.getByLabel('On hand').waitFor();
    await formReady(page);
    await page.getByLabel('Price', { exact: true }).fill('19.99');
    await api('PUT', '/admin/product-variants/APRON_SMALL', { onHand: 77 });
    assert.deepEqual(Object.keys(await save(page)), ['channelPricings']);
    await screenshot(page, 'variant');
    const { channelPricings, onHand } = await api('GET', '/admin/product-variants/APRON_SMALL');
    assert.deepEqual([channelPricings.WEB.price, onHand], [1999, 77]);
  });

  it('creates a product and its variant, and says what is wrong on the way', async () => {
    await openMenu(page, 'Products');
    await page.getByRole('link', { name: 'Create' }).click();
    await page.getByLabel('Slug').fill('tray');
    await page.getByLabel('Name', { exact: true }).fill(`Tray ${MARKUP}`);
    await page.getByLabel('Code').fill('MUG');
    browser.expectRefusal(422);
    await page.getByRole('button', { name: 'Save' }).click();
    await page.locator('input[name=code][aria-invalid=true]').waitFor();
    await screenshot(page, 'new-product');
    await page.getByLabel('Code').fill('TRAY');
    await save(page);
    await page.getByRole('link', { name: 'Add variant' }).click();
    await page.getByLabel('Price', { exact: true }).fill('8.2');
    await page.getByLabel('Code').fill('TRAY_OAK');
    await save(page);
    await shows(panel(page, 'Product'), `Tray ${MARKUP}`);
    assert.equal((await api('GET', '/admin/product-variants/TRAY_OAK')).channelPricings.WEB.price, 820);
  });

  it('changes a promotion and adds coupons', async () => {
    await open('Promotions', 'WELCOME');
    await shows(panel(page, 'Coupons'), 'WELCOME10');
    await formReady(page);
    await page.getByLabel('Percentage', { exact: true }).fill('12.5');
    const rules = page.getByRole('group', { name: 'Rules' });
    await rules.getByRole('button', { name: 'Add' }).click();
    await rules.getByRole('combobox').click();
    await page.getByRole('option', { name: 'The items total at least' }).click();
    await rules.getByLabel('Amount').fill('20');
    await save(page);
    await act(page, 'Add coupon', { Code: 'FRIENDS', 'Uses in all': '5' });
    await act(page, 'Generate', { 'How many': '2', Prefix: 'FAIR-' });
    await shows(panel(page, 'Coupons'), /FAIR-/);
    await screenshot(page, 'promotion');

    const promotion = await api('GET', '/admin/promotions/WELCOME');
    assert.deepEqual(
      [promotion.actions[0].configuration, promotion.rules[0].configuration, promotion.coupons.length],
      [{ percentage: 0.125 }, { WEB: { amount: 2000 } }, 4],
    );
  });

  it('shows markup in a name, a review and an address as text', async () => {
    await openMenu(page, 'Products');
    await shows(page, `Tray ${MARKUP}`);
    const review = { title: MARKUP, comment: `<b>${MARKUP}</b>`, rating: 4, email: 'reader@example.com' };
    await api('POST', '/shop/product-reviews', { ...review, product: '/api/v2/shop/products/MUG' });
    await openMenu(page, 'Product reviews');
    await shows(page, review.comment);
    await screenshot(page, 'reviews');
    await act(page, 'Accept');
    const { number } = await buy({ ...ADDRESS, street: MARKUP });
    await open('Customers', 'buyer@example.com');
    await shows(panel(page, 'Orders'), number);
    await screenshot(page, 'customer');
    await page.getByRole('link', { name: number }).click();
    await shows(panel(page, 'Customer'), MARKUP);
  });

  it('has a list and a form for every other resource of the documentation', async () => {
    await page.getByRole('button', { name: 'Settings and more' }).click();
    await page.setViewportSize(NARROW);
    await page.getByRole('menuitem', { name: 'Zones' }).waitFor({ state: 'hidden' });
    await page.setViewportSize(WIDE);
    await page.getByRole('menuitem', { name: 'Zones' }).waitFor();
    for (const name of (await page.getByRole('menuitem').allTextContents()).slice(1)) {
      await openMenu(page, name);
      await page.getByRole('banner').getByText(name, { exact: true }).waitFor();
      await shows(page, /^\d+-\d+ of \d+$|^No .* found/);
    }
    await open('Tax rates', '0.2');
    await formReady(page);
    await page.getByLabel('Name').fill('Sales tax');
    assert.deepEqual(await save(page), { name: 'Sales tax' });
    await screenshot(page, 'tax-rate');
    await open('Shipping methods', 'POST');
    await page.getByRole('button', { name: 'Save' }).waitFor();
    await screenshot(page, 'shipping-method');
  });

  it('previews a file, and imports it only then', async () => {
    const buffer = Buffer.from('Handle,Title,Variant Price\nspoon,Wooden spoon,4.50\n');
    const found = async () => (await api('GET', '/admin/products?code=spoon'))['hydra:totalItems'];
    await openMenu(page, 'Imports');
    await page.locator('a[href$="imports/create"]').click();
    await page.locator('input[type=file]').setInputFiles({ name: 'spoons.csv', mimeType: 'text/csv', buffer });
    await shows(page, 'spoons.csv');
    await screenshot(page, 'upload');
    await page.getByRole('button', { name: 'Preview' }).click();
    await page.getByRole('row', { name: 'Products 1 0 0' }).waitFor();
    await screenshot(page, 'import');
    assert.equal(await found(), 0);
    await act(page, 'Import');
    await shows(panel(page, 'spoons.csv'), 'Completed');
    assert.equal(await found(), 1);
  });

  it('asks for the tax category of an import, once the shop has several', async () => {
    const reduced = await api('POST', '/admin/tax-categories', { code: 'REDUCED', name: 'Reduced' });
    const buffer = Buffer.from('Handle,Title,Variant Price\nalmanac,Almanac,9.00\n');
    await openMenu(page, 'Imports');
    await page.locator('a[href$="imports/create"]').click();
    await page.locator('input[type=file]').setInputFiles({ name: 'books.csv', mimeType: 'text/csv', buffer });
    await page.getByRole('combobox', { name: 'Tax category' }).click();
    await page.getByRole('option', { name: 'Reduced' }).click();
    await page.getByRole('button', { name: 'Preview' }).click();
    await act(page, 'Import');
    await shows(panel(page, 'books.csv'), 'Completed');
    assert.equal((await api('GET', '/admin/product-variants/almanac')).taxCategory, reduced['@id']);
  });

  it('renews its token once, however many requests need it', async () => {
    let renewals = 0;
    page.on('request', (request) => (renewals += Number(request.url().endsWith('/token/refresh'))));
    await page.evaluate(
      `localStorage['${SESSION}'] = JSON.stringify({ ...JSON.parse(localStorage['${SESSION}']), renewAt: 0 })`,
    );
    await openMenu(page, 'Dashboard');
    await page.waitForResponse(/statistics/);
    await shows(page, 'Total sales');
    assert.equal(renewals, 1);
  });

  it('signs out, and offers a role only what it may do', async () => {
    const permissions = { orders: 'read', shipments: 'write' };
    const role = (await api('POST', '/admin/roles', { code: 'packer', name: 'Packer', permissions }))['@id'];
    const packer = { email: 'packer@example.com', password: 'packer-password' };
    await api('POST', '/admin/administrators', {
      email: packer.email,
      username: 'packer',
      plainPassword: packer.password,
      localeCode: 'en_US',
      enabled: true,
      role,
    });
    await page.getByRole('button', { name: 'Profile' }).click();
    await page.getByRole('menuitem', { name: 'Logout' }).click();
    await page.getByRole('button', { name: 'Sign in' }).waitFor();

    await signIn(page, packer);
    await panel(page, 'Latest orders').getByRole('link').first().click();
    await shows(panel(page, 'Payments'), 'Bank transfer');
    assert.deepEqual(await page.getByRole('menuitem').allTextContents(), ['Dashboard', 'Orders', 'Shipments']);
    assert.deepEqual(await page.locator('#main-content').getByRole('button').allTextContents(), ['Ship']);
  });
});
