import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import type { Page } from 'playwright-core';
import { createClient, dataOf } from '#lib/client';
import { ADMIN } from './demo-shop.js';
import { NARROW, screenshot, useBrowser } from './harness.js';
import { useMailbox } from './mailbox.js';
import { addToCart, BUYER, buyWithCoupon, choose, fillAddress, MARKUP, press, totals } from './purchase.js';

describe('the storefront', () => {
  const mailbox = useMailbox();
  const browser = useBrowser(mailbox.env);

  async function administrator() {
    const baseUrl = browser.url();
    const { token } = await dataOf(
      createClient({ baseUrl }).POST('/api/v2/admin/administrators/token', { body: ADMIN }),
    );
    return createClient({ baseUrl, token });
  }

  async function listed(page: Page, count: string) {
    await page.getByRole('status').getByText(count, { exact: true }).waitFor();
    return page.getByRole('list', { name: 'Products' }).getByRole('heading').allInnerTexts();
  }

  /** The field that has the focus once a refusal is shown, and the error that describes it. */
  async function fieldError(page: Page) {
    const field = page.locator('[aria-invalid=true]:focus');
    const error = page.locator(`[id="${await field.getAttribute('aria-describedby')}"]`);
    return [await field.getAttribute('name'), await error.innerText()];
  }

  it('browses by taxon, and narrows a search by its facets', async () => {
    const page = await browser.newPage();
    await page.goto('/');
    assert.equal((await listed(page, '8 products')).length, 8);
    await screenshot(page, 'storefront-home');

    await page.getByRole('link', { name: 'Workwear' }).click();
    assert.deepEqual(await listed(page, '2 products'), ['Workshop apron', 'Leather work gloves']);
    await page.getByRole('checkbox', { name: 'Small' }).click();
    assert.deepEqual(await listed(page, '1 product'), ['Workshop apron']);

    await page.getByRole('searchbox').fill('stonewear');
    await page.keyboard.press('Enter');
    assert.deepEqual(await listed(page, '2 products'), ['Stoneware mug', 'Stoneware teapot']);
    await page.getByRole('checkbox', { name: '$20.00 – $49.99' }).click();
    assert.deepEqual(await listed(page, '1 product'), ['Stoneware teapot']);
    await screenshot(page, 'storefront-search');
    await page.goBack();
    assert.equal((await listed(page, '2 products')).length, 2);

    await page.goto('/nothing/here');
    await page.getByRole('heading', { name: 'Page not found' }).waitFor();
    await screenshot(page, 'storefront-not-found');
  });

  it('keeps the order from page to page', async () => {
    const page = await browser.newPage();
    await page.route(/itemsPerPage=24/, (route) => route.continue({ url: route.request().url().replace('=24', '=6') }));
    await page.goto('/');
    await page.getByLabel('Sort by').selectOption('Highest price');
    await page.waitForURL(/sort=/);
    await page.getByRole('link', { name: 'Next' }).click();
    await page.getByRole('link', { name: 'Previous' }).waitFor();
    assert.deepEqual(await listed(page, '8 products'), ['Squared notebook', 'Flat marking pencil']);
  });

  it('does not offer a variant that is sold out, nor more than the stock', async () => {
    const page = await browser.newPage();
    await page.goto('/products/TEAPOT');
    await page.getByLabel('Quantity').fill('26');
    browser.expectRefusal(422);
    await press(page, 'Add to cart');
    await page.locator('[role=alert]:focus, [aria-invalid=true]:focus').waitFor();
    await screenshot(page, 'storefront-stock');

    await page.getByLabel('Glaze').selectOption('Moss (sold out)');
    assert.ok(await page.getByRole('button', { name: 'Add to cart' }).isDisabled());
  });

  it('sells with a coupon, and shows markup in the address as text', async () => {
    const page = await browser.newPage();
    await buyWithCoupon(page);
    assert.ok(await page.getByText(BUYER.street).isVisible());
    assert.ok(await page.getByRole('link', { name: 'Cart 0' }).isVisible());
  });

  it('fills and empties a cart by keyboard, on a phone', async () => {
    const page = await browser.newPage(NARROW);
    const keys = async (...names: string[]) => {
      for (const name of names) await page.keyboard.press(name);
    };
    await page.goto('/products/NOTEBOOK');
    await page.getByLabel('Quantity').waitFor();
    await keys('Tab', 'Enter', 'Tab', '2', 'Enter');
    await page.getByRole('row', { name: 'Items $17.00' }).waitFor();
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), NARROW.width);

    await page.locator('main:focus').waitFor();
    await keys('Tab', 'Tab', '4', 'Enter');
    await page.getByRole('row', { name: 'Items $34.00' }).waitFor();
    await keys('Tab', 'Tab', 'Enter');
    await page.getByRole('heading', { name: 'Your cart is empty' }).waitFor();
  });

  it('shows an error beside its field, and asks again when the total has changed', async () => {
    const page = await browser.newPage();
    await addToCart(page, 'PENCIL');
    await page.getByLabel('Coupon').fill('NOTHING');
    browser.expectRefusal(422);
    await press(page, 'Apply');
    assert.deepEqual(await fieldError(page), ['couponCode', 'There is no such coupon.']);

    await page.goto('/checkout/confirm');
    await page.getByLabel('E-mail').fill('second@example.com');
    await fillAddress(page);
    await page.getByLabel('City').fill('X');
    browser.expectRefusal(422);
    await press(page, 'Continue');
    assert.equal((await fieldError(page))[0], 'billingAddress.city');
    await screenshot(page, 'storefront-address');
    await page.getByLabel('City').fill('Testville');
    await page.getByLabel('Ship to another address').check();
    await fillAddress(page, 'Shipping address');
    await page.getByLabel('City').last().fill('Elsewhere');
    await press(page, 'Continue');
    await choose(page, 'Courier');
    await choose(page, 'Cash on delivery');
    await page.getByText('12345 Elsewhere').waitFor();

    const admin = await administrator();
    const params = { path: { code: 'PENCIL' } };
    const { channelPricings } = await dataOf(admin.GET('/api/v2/admin/product-variants/{code}', { params }));
    const body = { channelPricings: { WEB: { ...Object.values(channelPricings)[0], price: 300 } } };
    await dataOf(admin.PUT('/api/v2/admin/product-variants/{code}', { params, body }));
    browser.expectRefusal(409);
    await press(page, 'Order for $17.15');
    assert.match(await page.getByRole('alert').innerText(), /^The total has changed/);
    await screenshot(page, 'storefront-total-changed');
    await press(page, 'Order for $18.24');
    await page.getByText('Thank you for your order').waitFor();
  });

  it('registers a customer, who buys a download, signs out and finds the order again', async () => {
    const page = await browser.newPage();
    const signIn = async (password: string) => {
      await page.getByLabel('E-mail').fill('customer@example.com');
      await page.getByLabel('Password').fill(password);
      await page.keyboard.press('Enter');
    };
    await addToCart(page, 'HANDCART_PLANS');
    await page.goto('/register');
    await page.getByLabel('First name').fill('Test');
    await page.getByLabel('Last name').fill('Customer');
    await screenshot(page, 'storefront-register');
    await signIn('a-long-password');
    await page.getByText('You have not ordered anything yet.').waitFor();

    await page.goto('/checkout');
    await fillAddress(page);
    await press(page, 'Continue');
    await choose(page, 'Bank transfer');
    await press(page, 'Order for $12.96');
    const order = await page.getByRole('heading', { name: /^Order \d+$/ }).innerText();
    assert.deepEqual(await totals(page), ['Items\t$12.00', 'Tax\t$0.96', 'Total\t$12.96']);

    await page.getByRole('link', { name: 'Account' }).click();
    await press(page, 'Sign out');
    await page.getByRole('link', { name: 'Sign in' }).click();
    browser.expectRefusal(401);
    await signIn('a-wrong-password');
    assert.match(await page.getByRole('alert').innerText(), /password is wrong/);
    await screenshot(page, 'storefront-sign-in');
    await signIn('a-long-password');
    await page.getByRole('link', { name: order }).waitFor();
    await screenshot(page, 'storefront-account');
  });

  it('verifies an address and resets a password by the links in its mail, and drops a token that has ended', async () => {
    const email = 'forgetful@example.com';
    const body = { firstName: 'Test', lastName: 'Customer', email, password: 'a-long-password' };
    await dataOf(createClient({ baseUrl: browser.url() }).POST('/api/v2/shop/customers', { body }));
    const page = await browser.newPage();
    await page.goto(await mailbox.link(email, 'verify'));
    await screenshot(page, 'storefront-verify');
    await press(page, 'Verify');
    await page.getByRole('link', { name: 'Forgotten password' }).click();
    await page.getByRole('heading', { name: 'Forgotten password' }).waitFor();
    await page.getByLabel('E-mail').fill(email);
    await press(page, 'Send me a link');
    await page.getByText('a mail is on its way').waitFor();
    await screenshot(page, 'storefront-forgotten');

    await page.goto(await mailbox.link(email, 'reset-password'));
    for (const label of ['New password', 'Repeat it']) await page.getByLabel(label).fill('another-password');
    await screenshot(page, 'storefront-reset');
    await press(page, 'Save password');
    await page.getByLabel('E-mail').fill(email);
    await page.getByLabel('Password').fill('another-password');
    await press(page, 'Sign in');
    await page.getByRole('heading', { name: 'Your account' }).waitFor();

    await page.goto('/products/NOTEBOOK');
    await page.getByLabel('Quantity').waitFor();
    await page.evaluate(`localStorage.setItem('cartwright.shop.token', 'ended')`);
    browser.expectRefusal(401);
    await press(page, 'Add to cart');
    await page.getByRole('link', { name: 'Sign in' }).waitFor();
  });

  it('shows markup in a name or a review as text, and keeps only the harmless part of a description', async () => {
    const admin = await administrator();
    const params = { path: { code: 'BREAD_BOARD' } };
    const { translations } = await dataOf(admin.GET('/api/v2/admin/products/{code}', { params }));
    const name = `Board ${MARKUP}`;
    const description =
      '<p class="notice"><b>Ash</b><script>alert(1)</script> <a href="javascript:alert(1)">wood</a></p>';
    const body = { translations: { en_US: { ...Object.values(translations)[0], name, description } } };
    await dataOf(admin.PUT('/api/v2/admin/products/{code}', { params, body }));

    const page = await browser.newPage();
    await page.goto('/taxons/kitchen');
    await page.getByRole('link', { name }).click();
    await page.getByText('Write a review').click();
    await page.getByLabel('Title').fill(`Title ${MARKUP}`);
    await page.getByLabel('Comment').fill(`Comment ${MARKUP}`);
    await page.getByLabel('E-mail').fill('reviewer@example.com');
    await screenshot(page, 'storefront-review-form');
    await press(page, 'Send review');
    await page.getByText('Your review will appear').waitFor();
    const [{ id }] = (await dataOf(admin.GET('/api/v2/admin/product-reviews')))['hydra:member'];
    await dataOf(admin.PATCH('/api/v2/admin/product-reviews/{id}/accept', { params: { path: { id } }, body: {} }));

    await page.reload();
    for (const text of [name, `Title ${MARKUP}`, `Comment ${MARKUP}`])
      await page.getByRole('main').getByText(text).waitFor();
    assert.equal(await page.locator('.description').innerHTML(), '<p><b>Ash</b> <a>wood</a></p>');
    await screenshot(page, 'storefront-product');
    await press(page, 'Add to cart');
    await page.getByRole('list', { name: 'Items' }).getByText(name).waitFor();
  });
});
