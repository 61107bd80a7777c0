import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from './chromium.js';
import { type DemoShop, startDemoShop } from './demo-shop.js';

export const WIDE = { width: 1280, height: 800 };
export const NARROW = { width: 390, height: 800 };

/**
 * Call it inside a `describe`. Its tests share one demo shop and one browser, and each of them fails on a console
 * error, an uncaught exception, a dialog or a request to another host.
 */
export function useBrowser(env?: Record<string, string>) {
  let shop: DemoShop;
  let browser: Browser;
  const faults: string[] = [];
  const refusals: number[] = [];

  before(() =>
    Promise.all([
      startDemoShop(env).then((started) => (shop = started)),
      launchChromium().then((launched) => (browser = launched)),
    ]),
  );
  afterEach(() =>
    assert.deepEqual({ faults: faults.splice(0), refusals: refusals.splice(0) }, { faults: [], refusals: [] }),
  );
  after(() => Promise.all([browser?.close(), shop?.close()]));

  function consoleError(text: string) {
    const expected = refusals.findIndex((status) => text.includes(`responded with a status of ${status}`));
    if (expected < 0) faults.push(text);
    else refusals.splice(expected, 1);
  }

  return {
    url: () => shop.url,

    /** A new visitor. `page.goto` takes paths. */
    async newPage(viewport = WIDE): Promise<Page> {
      const page = await browser.newPage({ baseURL: shop.url, viewport, locale: 'en-US', reducedMotion: 'reduce' });
      page.on('console', (message) => {
        if (message.type() === 'error') consoleError(`${message.text()} (${message.location().url})`);
      });
      page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
      page.on('dialog', (dialog) => {
        faults.push(`A dialog opened: ${dialog.message()}`);
        void dialog.dismiss();
      });
      page.on('request', (request) => {
        const { protocol, origin } = new URL(request.url());
        if (protocol !== 'data:' && origin !== shop.url) faults.push(`A request to another host: ${request.url()}`);
      });
      return page;
    },

    /** Chromium logs every 4xx answer as an error. This test must cause one with this status. */
    expectRefusal: (status: number) => void refusals.push(status),
  };
}

/** With SCREENSHOTS set to a folder, saves the page there, wide and narrow. */
export async function screenshot(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  const size = page.viewportSize() ?? WIDE;
  for (const [label, viewport] of Object.entries({ wide: WIDE, narrow: NARROW })) {
    await page.setViewportSize(viewport);
    await page.waitForTimeout(600);
    await page.screenshot({ path: join(folder, `${name}-${label}.png`), fullPage: true, caret: 'initial' });
  }
  await page.setViewportSize(size);
}
