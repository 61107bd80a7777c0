import { EventSource } from 'eventsource';
import { Publisher } from '#lib/live';
import {
  type HttpClient,
  outlet,
  shopWith,
  signInAdmin,
  startApp,
  succeeded,
  type TestApp,
  translation,
} from './support/index.js';
import { SHOP } from './support/paths.js';
import { until } from './support/until.js';

/** Every hidden value holds this word, so one look at an answer's text finds any leak. */
const MARK = /classified/i;

const YAML = `
Product:
  defaults: { shop: { mercure: true } }
  fields:
    shortDescription: { security: "is_granted('ROLE_WHOLESALE')" }
    translations: { security: "is_granted('ROLE_ADMIN')" }
ProductVariant:
  defaults: { shop: { mercure: true } }
  filters: [{ type: property }]
  fields:
    sku: { groups: ['sylius:admin:product_variant:show'], security: "is_granted('ROLE_ADMIN')" }
    price: { security: "is_granted('ROLE_USER')" }
`;

const hiddenProducts = ['disabled', 'elsewhere'];
const each = (make: (name: string) => object, suffix: string) =>
  Object.fromEntries(hiddenProducts.map((name) => [`${name}_${suffix}`, { ...make(name) }]));

const fixtures = shopWith({
  Channel: { outlet },
  Product: {
    disabled: { code: 'DISABLED', enabled: false, channels: ['@web'] },
    elsewhere: { code: 'ELSEWHERE', channels: ['@outlet'] },
  },
  ProductTranslation: {
    kettle_text: { shortDescription: 'Classified margin' },
    ...each((name) => translation(name, { name: `Classified kettle ${name}`, slug: name }), 'text'),
  },
  ProductTaxon: each((name) => ({ product: `@${name}`, taxon: '@kitchen' }), 'in_kitchen'),
  ProductVariant: {
    kettle_variant: { sku: 'classified-sku' },
    withdrawn: { code: 'WITHDRAWN', product: '@kettle', enabled: false },
    ...each((name) => ({ code: name.toUpperCase(), product: `@${name}` }), 'variant'),
  },
  ProductVariantTranslation: {
    withdrawn_text: translation('withdrawn', { name: 'Classified finish' }),
    ...each((name) => translation(`${name}_variant`, { name: 'Classified variant' }), 'variant_text'),
  },
  ChannelPricing: each((name) => ({ productVariant: `@${name}_variant`, channelCode: 'WEB', price: 100 }), 'price'),
  ProductAssociationType: { similar: { code: 'SIMILAR' } },
  ProductAssociation: {
    like_kettle: { type: '@similar', owner: '@kettle', associatedProducts: ['@apron', '@disabled', '@elsewhere'] },
  },
  ProductReview: {
    pending: { title: 'Classified review', rating: 1, status: 'new', reviewSubject: '@kettle', author: '@customer' },
  },
});

const PATHS = [
  ...['products', 'products/KETTLE', 'products/DISABLED', 'products/ELSEWHERE', 'products-by-slug/disabled'],
  ...['products/KETTLE/rich-result', 'products/ELSEWHERE/rich-result', 'product-reviews', 'product-reviews/1'],
  ...['product-variants', 'product-variants/KETTLE', 'product-variants/WITHDRAWN', 'product-variants/ELSEWHERE'],
  ...['product-associations/1', 'product-taxons/3', 'product-taxons/4'],
  // include
  ...['products?include=variants,reviews,associations.associatedProducts', 'product-variants?include=product'],
  'product-associations/1?include=associatedProducts.variants',
  // properties
  'products?properties[]=shortDescription&properties[]=translations',
  'products/KETTLE?include=variants&properties[variants][]=sku&properties[variants][]=name',
  'product-variants?properties[]=sku',
  // filters and search
  `products?taxon=${SHOP}/taxons/KITCHEN&order[price]=asc&enabled=false`,
  `product-variants?product=${SHOP}/products/ELSEWHERE`,
  ...['search', 'search?q=kettle', 'search?q=kettle&include=variants'],
];

let shop: TestApp;
let admin: HttpClient;

beforeAll(async () => {
  shop = await startApp({ yaml: YAML, env: { CARTWRIGHT_PUBLIC_URL: 'http://localhost' } });
  await shop.load(fixtures);
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

describe('hidden rows and fields', () => {
  it('are there for an administrator', async () => {
    for (const path of ['products/KETTLE', 'products/DISABLED', 'product-variants/KETTLE', 'product-reviews/1']) {
      expect((await admin.get(`/api/v2/admin/${path}`)).text).toMatch(MARK);
    }
  });

  it.each(
    ['ld+json', 'json', 'hal+json', 'vnd.api+json', 'xml', 'x-yaml']
      .map((type) => `application/${type}`)
      .concat('text/csv'),
  )('reach no visitor in %s, by IRI, include, properties, filter or search', async (accept) => {
    const answers = await Promise.all(PATHS.map((path) => shop.http.get(`${SHOP}/${path}`, { accept })));
    expect(PATHS.filter((_, index) => MARK.test(answers[index].text))).toEqual([]);
    expect(PATHS.filter((_, index) => ![200, 404].includes(answers[index].status))).toEqual([]);
    expect(answers[0].text).toContain('Kettle');
  });

  it('cannot be guessed from what a filter or a search finds', async () => {
    for (const path of ['search?q=classified', 'search?q=clasified', 'search?q=margin', 'search?q=finish']) {
      expect([path, (await succeeded(shop.http.get(`${SHOP}/${path}`)))['hydra:totalItems']]).toEqual([path, 0]);
    }
    const { facets, 'hydra:member': found } = await succeeded(shop.http.get(`${SHOP}/search`));
    expect([facets.price.max, found[0].minPrice]).toEqual([null, null]);
    expect(facets.taxons).toContainEqual(expect.objectContaining({ code: 'KITCHEN', count: 2 }));
    expect((await shop.http.get(`${SHOP}/products?translations.name=classified`)).status).toBe(401);
  });

  it('reach no visitor through GraphQL', async () => {
    const product = 'name shortDescription variants { collection { name } }';
    const ask = (query: string) => shop.http.post(`${SHOP}/graphql`, { query }, { 'content-type': 'application/json' });
    const { body, text } = await ask(`{
      products { collection { ${product} associations { collection { associatedProducts { collection { name } } } } } }
      product(id: "${SHOP}/products/DISABLED") { name }
      node(id: "${SHOP}/products/ELSEWHERE") { ... on Product { name } }
      productVariants { collection { name product { name shortDescription } } }
      productReviews { collection { title } }
      search(q: "kettle") { collection { name } }
    }`);
    expect(body.errors).toBeUndefined();
    expect(text).toContain('Kettle');
    expect(text).not.toMatch(MARK);
    expect((await ask('{ productVariants { collection { sku } } }')).body.data).toBeUndefined();
  });

  it('reach no visitor as live updates', async () => {
    const source = new EventSource(`${await shop.listen()}/.well-known/mercure?topic=*`);
    const updates: string[] = [];
    source.addEventListener('message', ({ data }) => updates.push(data));
    try {
      await until(() => source.readyState === source.OPEN);
      // The other channel's own storefront does show its product.
      const here = `(select id from product where code <> 'ELSEWHERE')`;
      for (const statement of [
        `update product_translation set name = name || '!' where translatable_id in ${here}`,
        `update product_variant_translation set name = name || '!' where translatable_id in (
          select id from product_variant where product_id in ${here})`,
        `update product_translation set name = 'The end' where slug = 'recipes'`,
      ]) {
        await shop.database.query(statement);
        await shop.app.get(Publisher).flush();
      }
      await until(() => updates.some((update) => update.includes('The end')));
      expect(updates.join()).toContain('Kettle!');
      expect(updates.filter((update) => MARK.test(update) && !update.includes('ELSEWHERE'))).toEqual([]);
    } finally {
      source.close();
    }
  });
});
