import fc from 'fast-check';
import { Resource } from '#lib/api';
import { Product, ProductAttribute, ProductOptionValue } from '#lib/products';
import { GERMAN, named, openSearchShop, SEARCH, type SearchShop, shopSelling } from './search-shop.js';

// A shop's own rules.
for (const resource of [Product, ProductAttribute, ProductOptionValue]) {
  Resource({ visibility: { shop: { item: (row) => `${row}.code <> 'INTERNAL'` } } })(resource);
}

let shop: SearchShop;

beforeAll(async () => {
  const products = {
    APRON: {
      text: 'Linen apron',
      taxons: ['textiles', 'kitchen'],
      attributes: { material: ['linen', 'wool'], washable: true, supplier: 'Mill' },
      variants: [
        { price: 1500, options: ['small', 'red'], onHand: 0 },
        { price: 2500, options: ['large', 'blue'] },
        { price: 100, options: ['large', 'red'], enabled: false },
      ],
      fields: { createdAt: '2024-03-01T00:00:00Z' },
    },
    MITT: {
      text: 'écru linen mitt',
      taxons: ['textiles'],
      attributes: { material: ['wool'], washable: false, story: 'Knitted slowly.' },
      variants: [{ price: 900, options: ['large', 'red', 'sample'] }],
      fields: { createdAt: '2024-01-01T00:00:00Z' },
    },
    POT: { text: 'Pot', taxons: ['vault'], variants: [{ price: 6000, onHand: 0 }] },
    SOON: { text: 'Announced', variants: [] },
    OFF: { text: 'Linen off', taxons: ['textiles'], attributes: { washable: true }, fields: { enabled: false } },
    AWAY: { text: 'Linen away', taxons: ['textiles'], fields: { channels: ['@outlet'] } },
    INTERNAL: { text: 'Linen internal', taxons: ['textiles'], variants: [{ price: 1, options: ['red'] }] },
  };
  const choices = { linen: { en_US: 'Linen' }, wool: { en_US: 'Wool', de_DE: 'Wolle' } };
  const attribute = (code: string, type: string, configuration = {}) => ({ code, type, configuration });
  const vocabulary = {
    Taxon: {
      textiles: { code: 'TEXTILES', parent: '@kitchen' },
      vault: { code: 'VAULT', parent: '@menu', enabled: false },
    },
    TaxonTranslation: {
      ...named('textiles', { name: 'Textiles', slug: 'textiles' }),
      ...named('textiles', { name: 'Textilien', slug: 'textilien' }, 'de_DE'),
    },
    ProductOption: { colour: { code: 'COLOUR' }, grade: { code: 'GRADE' } },
    ProductOptionTranslation: named('colour', { name: 'Colour' }),
    ProductOptionValue: {
      red: { code: 'RED', option: '@colour' },
      blue: { code: 'BLUE', option: '@colour' },
      sample: { code: 'INTERNAL', option: '@grade' },
    },
    ProductOptionValueTranslation: { ...named('red', { value: 'Red' }), ...named('blue', { value: 'Blue' }) },
    ProductAttribute: {
      material: attribute('material', 'select', { choices, multiple: true }),
      washable: attribute('washable', 'checkbox'),
      story: attribute('story', 'textarea'),
      supplier: attribute('INTERNAL', 'text'),
    },
    ProductAttributeTranslation: named('material', { name: 'Material' }),
    ProductImage: {
      back: { owner: '@APRON', path: 'back.jpg', position: 1 },
      front: { owner: '@APRON', path: 'front.jpg', position: 0 },
    },
  };
  shop = await openSearchShop(shopSelling(products, vocabulary));
});
afterAll(() => shop.close());

interface Facets {
  taxons: { code: string; count: number }[];
  options: { values: { code: string; count: number }[] }[];
  attributes: { code: string; values: { value: string; count: number }[] }[];
  price: { ranges: { min: number; max: number; count: number }[] };
  stock: { inStock: number; outOfStock: number };
}

/** Every choice that the facets offer, as the parameters that choose it, with its count. */
function choicesIn({ taxons, options, attributes, price, stock }: Facets): Record<string, number> {
  return Object.fromEntries([
    ...taxons.map(({ code, count }) => [`taxon=${code}`, count]),
    ...options.flatMap(({ values }) => values.map(({ code, count }) => [`option=${code}`, count])),
    ...attributes.flatMap(({ code, values }) =>
      values.map(({ value, count }) => [`attribute=${code}:${value}`, count]),
    ),
    ...price.ranges.map(({ min, max, count }) => [`price[gte]=${min}&price[lte]=${max}`, count]),
    ['inStock=true', stock.inStock],
    ['inStock=false', stock.outOfStock],
  ]);
}

describe('a result', () => {
  it('is the listed product, with its prices and its first image', async () => {
    const include = 'include=defaultVariant';
    const listed = (await shop.http.get(`/api/v2/shop/products?${include}`)).body['hydra:member'][0];
    expect((await shop.search(`q=apron&${include}`))['hydra:member']).toEqual([
      { ...listed, minPrice: 1500, maxPrice: 2500, image: listed.images[0] },
    ]);
    expect(listed.images[0].path).toContain('front.jpg');
  });

  it('has the prices of the variants that pass the filters', async () => {
    expect((await shop.search('option=BLUE'))['hydra:member']).toMatchObject([{ minPrice: 2500, maxPrice: 2500 }]);
  });

  it('comes with the facets in plain JSON too', async () => {
    expect(await shop.search('q=mitt', { accept: 'application/json' })).toMatchObject({
      totalItems: 1,
      items: [{ code: 'MITT', image: null }],
      facets: { stock: { inStock: 1 } },
    });
  });

  it('takes one statement, whatever is asked', async () => {
    const query = 'q=linnen&taxon=MENU&option=RED&attribute=material:wool&inStock=1&include=variants&order[name]=asc';
    expect(await shop.codes(query)).toEqual(['MITT']);
    expect(await shop.countStatements(() => shop.search(query))).toBe(1);
  });
});

describe('the facets', () => {
  it('count the visible products once each, and name nothing hidden', async () => {
    const value = (code: string, name: string, count: number) => ({ code, name, count });
    expect((await shop.search('')).facets).toEqual({
      taxons: [
        { code: 'MENU', name: 'Menu', slug: 'menu', parent: null, count: 3 },
        { code: 'KITCHEN', name: 'Kitchen', slug: 'kitchen', parent: 'MENU', count: 2 },
        { code: 'TEXTILES', name: 'Textiles', slug: 'textiles', parent: 'KITCHEN', count: 2 },
      ],
      options: [
        { code: 'SIZE', name: 'Size', values: [value('SMALL', 'Small', 1), value('LARGE', 'Large', 2)] },
        { code: 'COLOUR', name: 'Colour', values: [value('RED', 'Red', 2), value('BLUE', 'Blue', 1)] },
      ],
      attributes: [
        {
          ...{ code: 'material', name: 'Material', type: 'select' },
          values: [
            { value: 'wool', name: 'Wool', count: 2 },
            { value: 'linen', name: 'Linen', count: 1 },
          ],
        },
        {
          ...{ code: 'washable', name: null, type: 'checkbox' },
          values: [
            { value: 'false', name: 'false', count: 1 },
            { value: 'true', name: 'true', count: 1 },
          ],
        },
      ],
      price: {
        ...{ min: 900, max: 6000 },
        ranges: [
          { min: 500, max: 999, count: 1 },
          { min: 1000, max: 1999, count: 1 },
          { min: 2000, max: 4999, count: 1 },
          { min: 5000, max: 9999, count: 1 },
        ],
      },
      stock: { inStock: 2, outOfStock: 2 },
    });
  });

  it("speak the request's language, or else the channel's", async () => {
    const { taxons, attributes } = (await shop.search('q=linen', GERMAN)).facets;
    expect(taxons).toMatchObject([{ name: 'Menu' }, { name: 'Kitchen' }, { name: 'Textilien' }]);
    expect(attributes[0].values).toMatchObject([{ name: 'Wolle' }, { name: 'Linen' }]);
  });

  it('are empty when nothing is found, and null when not wanted', async () => {
    expect((await shop.search('q=nothing')).facets).toEqual({
      ...{ taxons: [], options: [], attributes: [] },
      ...{ price: { min: null, max: null, ranges: [] }, stock: { inStock: 0, outOfStock: 0 } },
    });
    expect(await shop.search('facets=false')).toMatchObject({ 'hydra:totalItems': 4, facets: null });
  });

  it('promise what a choice gives in place of the present one of its facet', async () => {
    const facets = [
      ['taxon=MENU', 'taxon=TEXTILES'],
      ['option=SMALL', 'option=LARGE'],
      ['option=RED', 'option=BLUE'],
      ['attribute=material:wool', 'attribute=material:linen'],
      ['attribute=washable:true', 'attribute=washable:false'],
      ['price[gte]=500&price[lte]=999', 'price[gte]=2000&price[lte]=4999'],
      ['inStock=true', 'inStock=false'],
    ];
    const filters = fc.tuple(...facets.map((choices) => fc.constantFrom('', '', ...choices)));
    const property = fc.asyncProperty(filters, async (chosen) => {
      const counts = choicesIn((await shop.search(chosen.join('&'))).facets);
      for (const [index, choices] of facets.entries()) {
        for (const choice of choices) {
          const found = await shop.search(`${chosen.with(index, choice).join('&')}&facets=false`);
          expect([choice, counts[choice] ?? 0]).toEqual([choice, found['hydra:totalItems']]);
        }
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });
});

it.each([
  ['', ['APRON', 'MITT', 'POT', 'SOON']],
  ['q=+&taxon=&inStock=', ['APRON', 'MITT', 'POT', 'SOON']],
  ['taxon=KITCHEN', ['APRON', 'MITT']],
  ['taxon[]=/api/v2/shop/taxons/TEXTILES&taxon[]=NOWHERE', ['APRON', 'MITT']],
  ['taxon=VAULT', []],
  ['option=RED&option=BLUE', ['APRON', 'MITT']],
  ['option=RED&option=LARGE', ['MITT']],
  ['option=/api/v2/shop/product-options/COLOUR/values/BLUE', ['APRON']],
  ['option=RED&inStock=true', ['MITT']],
  ['option=INTERNAL', []],
  ['option=NOTHING', []],
  ['attribute=material:linen&attribute=material:wool', ['APRON', 'MITT']],
  ['attribute=material:wool&attribute=washable:false', ['MITT']],
  ['attribute=INTERNAL:Mill', []],
  ['attribute=:', []],
  ['price[gte]=900&price[lte]=1500', ['APRON', 'MITT']],
  ['price[gte]=1600&price[lte]=2400', []],
  ['price[lte]=100', []],
  ['inStock=false', ['POT', 'SOON']],
  ['order[price]=asc', ['MITT', 'APRON', 'POT', 'SOON']],
  ['order[price]=desc', ['POT', 'APRON', 'MITT', 'SOON']],
  ['order[name]=asc', ['SOON', 'MITT', 'APRON', 'POT']],
  ['q=linen', ['APRON', 'MITT']],
  ['q=linen&order[relevance]=asc', ['MITT', 'APRON']],
  ['q=linen&order[createdAt]=asc', ['MITT', 'APRON']],
  ['order[price]=desc,code', ['APRON', 'MITT', 'POT', 'SOON']],
])('answers ?%s with %j', async (query, codes) => {
  expect(await shop.codes(query)).toEqual(codes);
});

it("leaves the product list as the entrypoint's collection of products", async () => {
  expect((await shop.http.get('/api/v2/shop')).body.product).toBe('/api/v2/shop/products');
});

it('pages through ties without losing or repeating a product', async () => {
  const pages = [1, 2, 3, 4, 5].map((page) => shop.codes(`order[relevance]=desc&itemsPerPage=1&page=${page}`));
  expect(await Promise.all(pages)).toEqual([['APRON'], ['MITT'], ['POT'], ['SOON'], []]);
  expect(await shop.search('q=linen&page=9')).toMatchObject({ 'hydra:totalItems': 2, 'hydra:member': [] });
});

it.each([
  ['price[gte]=9.99', '"price[gte]" is a whole number of cents.'],
  ['price[lte]=99999999999999999999', '"price[lte]" is a whole number of cents.'],
  ['inStock=maybe', '"inStock" is true or false.'],
  ['attribute=wool', 'like "material:wool"'],
  [`q=${'a'.repeat(201)}`, '"q" has at most 200 characters.'],
  [Array.from({ length: 101 }, (_, index) => `taxon=${index}`).join('&'), '"taxon" takes at most 100 values.'],
])('refuses bad parameters (%#)', async (query, reason) => {
  const { status, body } = await shop.http.get(`${SEARCH}?${query}`);
  expect([status, body['hydra:description']]).toEqual([400, expect.stringContaining(reason)]);
});
