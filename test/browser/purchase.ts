import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { screenshot } from './harness.js';

/** Text that would open a dialog, and so fail the test, if a page took it for markup. */
export const MARKUP = '<img src=x onerror=alert(1)>';

export const BUYER = { email: 'buyer@example.com', street: `1 Mill Lane ${MARKUP}` };

export const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).click();

export const totals = (page: Page) => page.getByRole('table', { name: 'Totals' }).getByRole('row').allInnerTexts();

export async function addToCart(page: Page, product: string, quantity = 1) {
  await page.goto(`/products/${product}`);
  await page.getByLabel('Quantity').fill(String(quantity));
  await press(page, 'Add to cart');
  await page.getByRole('heading', { name: 'Your cart' }).waitFor();
}

export async function fillAddress(page: Page, group = 'Billing address') {
  const address = page.getByRole('group', { name: group });
  const fields = {
    'First name': 'Test',
    'Last name': 'Buyer',
    Street: BUYER.street,
    Postcode: '12345',
    City: 'Testville',
  };
  for (const [label, value] of Object.entries(fields)) await address.getByLabel(label).fill(value);
  await address.getByLabel('Country').selectOption('US');
}

export async function choose(page: Page, method: string) {
  await page.getByRole('radio', { name: method }).check();
  await screenshot(page, `storefront-choose-${method.split(' ')[0].toLowerCase()}`);
  await press(page, 'Continue');
}

/** A guest buys three chalk mugs with the demo's coupon, for $45.82. The order is left unpaid and unshipped. */
export async function buyWithCoupon(page: Page): Promise<{ number: string; tokenValue: string }> {
  await addToCart(page, 'MUG', 3);
  await page.getByLabel('Coupon').fill('WELCOME10');
  await press(page, 'Apply');
  await page.getByRole('row', { name: 'Discount' }).waitFor();
  await screenshot(page, 'storefront-cart');

  await page.getByRole('link', { name: 'Check out' }).click();
  await page.getByLabel('E-mail').fill(BUYER.email);
  await fillAddress(page);
  await press(page, 'Continue');
  await choose(page, 'Post');
  await choose(page, 'Bank transfer');
  await page.getByLabel('Notes').waitFor();
  await screenshot(page, 'storefront-confirm');
  await press(page, 'Order for $45.82');

  const heading = await page.getByRole('heading', { name: /^Order \d+$/ }).innerText();
  assert.deepEqual(await totals(page), [
    'Items\t$42.00',
    'Discount\t-$4.20',
    'Shipping\t$5.00',
    'Tax\t$3.02',
    'Total\t$45.82',
  ]);
  await screenshot(page, 'storefront-order');
  return { number: heading.replace('Order ', ''), tokenValue: page.url().split('/').at(-1)! };
}
