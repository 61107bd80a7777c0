import type { FixtureGraph } from '#lib/imports';
import { codesIn } from '../support/answers.js';
import { outlet, shopWith, signInAdmin, startApp, succeeded } from '../support/index.js';

export const SEARCH = '/api/v2/shop/search';
export const GERMAN = { 'accept-language': 'de-DE' };

export type SearchShop = Awaited<ReturnType<typeof openSearchShop>>;

export interface Stocked {
  /** By locale. A string is the English name. */
  text: string | Record<string, { name: string; description?: string }>;
  taxons?: string[];
  /** Values without a locale, by the attribute's name in the fixtures. */
  attributes?: Record<string, unknown>;
  variants?: { price?: number; options?: string[]; onHand?: number; enabled?: boolean; sku?: string }[];
  fields?: object;
}

/** The test shop, which also speaks German, with these products by code in place of its own. */
export function shopSelling(products: Record<string, Stocked>, more: FixtureGraph = {}): FixtureGraph {
  const parts = { ProductTranslation: {}, ProductTaxon: {}, ProductAttributeValue: {} };
  const own: Record<string, Record<string, Record<string, unknown>>> = {
    ...{ Product: {}, ...parts, ProductVariant: {}, ProductVariantTranslation: {}, ChannelPricing: {} },
  };
  for (const [code, stocked] of Object.entries(products)) {
    const { text, taxons = [], attributes = {}, variants = [{ price: 1000 }], fields } = stocked;
    const product = `@${code}`;
    own.Product[code] = { code, channels: ['@web'], ...fields };
    for (const [locale, words] of Object.entries(typeof text === 'string' ? { en_US: { name: text } } : text)) {
      own.ProductTranslation[`${code}_${locale}`] = { translatable: product, locale, slug: code, ...words };
    }
    for (const taxon of taxons) own.ProductTaxon[`${code}_in_${taxon}`] = { product, taxon: `@${taxon}` };
    for (const [attribute, value] of Object.entries(attributes)) {
      own.ProductAttributeValue[`${code}_${attribute}`] = { product, attribute: `@${attribute}`, value };
    }
    variants.forEach(({ price, options = [], onHand = 5, ...rest }, index) => {
      const name = `${code}_${index}`;
      const optionValues = options.map((value) => `@${value}`);
      own.ProductVariant[name] = { code: name, product, optionValues, tracked: true, onHand, ...rest };
      if (price) own.ChannelPricing[`${name}_price`] = { productVariant: `@${name}`, channelCode: 'WEB', price };
    });
  }
  const places = {
    Locale: { german: { code: 'de_DE' } },
    Channel: { web: { locales: ['@english', '@german'] }, outlet },
  };
  return { ...shopWith({ ...more, ...places }), ...own };
}

export async function openSearchShop(graph: FixtureGraph, options?: Parameters<typeof startApp>[0]) {
  const app = await startApp(options);
  await app.load(graph);
  const search = (query: string, headers?: Record<string, string>) =>
    succeeded(app.http.get(`${SEARCH}?${query}`, headers));
  const codes = async (query: string, headers?: Record<string, string>) =>
    codesIn({ body: await search(query, headers) });
  return {
    ...app,
    admin: await signInAdmin(app.http),
    search,
    codes,
    /** The codes of the products that a term finds, best first. */
    find: (term: string, headers?: Record<string, string>) => codes(`q=${encodeURIComponent(term)}`, headers),
  };
}

export const named = (owner: string, fields: object, locale = 'en_US') => ({
  [`${owner}_${locale}`]: { translatable: `@${owner}`, locale, ...fields },
});
