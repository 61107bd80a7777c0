import type { FixtureGraph } from '#lib/imports';
import { outlet, shopWith, signInAdmin, startApp } from '../support/index.js';

export type Catalogue = Awaited<ReturnType<typeof openCatalogue>>;

/** The test shop, which also speaks German, and a second channel OUTLET on outlet.test that has no products. */
export async function openCatalogue(more: FixtureGraph = {}, env: Record<string, string> = {}) {
  const app = await startApp({ env });
  const ids = await app.load(
    shopWith({
      ...more,
      Locale: { german: { code: 'de_DE' } },
      Channel: { web: { locales: ['@english', '@german'] }, outlet },
    }),
  );
  return { ...app, ids, admin: await signInAdmin(app.http) };
}

type Answer = { status: number; body?: { violations?: { propertyPath: string }[] } };

/** The status, followed by the paths of the violations. */
export const outcome = ({ status, body }: Answer) => [status, ...(body?.violations ?? []).map((v) => v.propertyPath)];

export const reason = ({ body }: { body: { 'hydra:description': string } }) => body['hydra:description'];

export const inEnglish = (fields: object) => ({ translations: { en_US: fields } });
