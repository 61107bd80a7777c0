import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright-core';
import { ADMIN } from './demo-shop.js';

export async function signIn(page: Page, { email, password } = ADMIN) {
  await page.goto('/admin');
  await page.getByLabel('E-mail or username').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

export const openMenu = (page: Page, name: string) => page.getByRole('menuitem', { name, exact: true }).click();
export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const shows = (within: Page | Locator, text: string | RegExp) => within.getByText(text).first().waitFor();

/** Presses a button, fills its dialog's inputs by their labels, and confirms. */
export async function act(
  page: Page,
  name: string,
  inputs: Record<string, string> = {},
  check?: (dialog: Locator) => Promise<unknown>,
) {
  await page.getByRole('button', { name, exact: true }).click();
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(inputs)) await dialog.getByLabel(label).fill(value);
  await check?.(dialog);
  await dialog.getByRole('button', { name, exact: true }).click();
  await dialog.waitFor({ state: 'detached' });
}

/** A form resets itself just after it appears, which would undo what a script has typed by then. */
export async function formReady(page: Page) {
  await page.getByRole('button', { name: 'Save' }).waitFor();
  await page.evaluate('new Promise((resolve) => requestIdleCallback(resolve, { timeout: 2000 }))');
}

/** Saves the form, and gives the body that it sent. */
export async function save(page: Page) {
  const [response] = await Promise.all([
    page.waitForResponse((each) => /PUT|POST/.test(each.request().method())),
    page.getByRole('button', { name: 'Save' }).click(),
  ]);
  assert.ok(response.ok(), await response.text());
  return response.request().postDataJSON();
}
