import { jest } from '@jest/globals';
import { codesIn } from '../support/answers.js';
import { succeeded } from '../support/index.js';
import { ADMIN_API, SHOP } from '../support/paths.js';
import { type Catalogue, openCatalogue } from './catalogue.js';

let shop: Catalogue;
const get = (path: string, headers = {}) => shop.http.get(`${SHOP}/${path}`, headers);
const GERMAN = { 'accept-language': 'de-DE' };

describe('a small catalogue', () => {
  beforeAll(async () => {
    shop = await openCatalogue({
      Taxon: {
        kettles: { code: 'KETTLES', parent: '@kitchen' },
        hidden: { code: 'HIDDEN', parent: '@menu', enabled: false },
      },
      ProductTaxon: { kettle_in_kitchen: { taxon: '@kettles', position: 7 } },
      ProductTranslation: { apron_de: { translatable: '@apron', locale: 'de_DE', name: 'Schürze', slug: 'schuerze' } },
      ProductAttribute: { material: { code: 'MATERIAL' } },
      ProductAttributeValue: {
        steel: { product: '@kettle', attribute: '@material', value: 'Steel', localeCode: 'en_US' },
        cotton: { product: '@apron', attribute: '@material', value: 'Cotton', localeCode: 'en_US' },
        baumwolle: { product: '@apron', attribute: '@material', value: 'Baumwolle', localeCode: 'de_DE' },
      },
      ProductImage: { photo: { owner: '@kettle', path: 'kettle.jpg' } },
      ProductAssociationType: { similar: { code: 'SIMILAR' } },
      ProductAssociation: {
        with_kettle: { owner: '@apron', type: '@similar', associatedProducts: ['@kettle'] },
        with_apron: { owner: '@kettle', type: '@similar', associatedProducts: ['@apron'] },
      },
      ProductReview: { praise: { reviewSubject: '@kettle', author: '@customer', rating: 5, status: 'accepted' } },
    });
  });
  afterAll(() => shop.close());

  it.each([
    'products',
    'products?include=defaultVariant',
    'products?include=variants.optionValues,mainTaxon&order[price]=desc',
    'products/APRON?include=variants',
    'products/APRON/attributes',
    'products-by-slug/apron',
    'product-variants',
    'product-reviews',
    'taxons',
  ])('reads %s with one statement', async (path) => {
    expect((await get(path)).status).toBeLessThan(400);
    expect(await shop.countStatements(() => get(path))).toBe(1);
  });

  it('finds products by name, by taxon, and by a taxon above theirs', async () => {
    expect(codesIn(await get('products?translations.name=ETT'))).toEqual(['KETTLE']);
    expect(codesIn(await get('products?translations.name=%25'))).toEqual([]);
    expect(codesIn(await get('products?productTaxons.taxon.code=KITCHEN'))).toEqual(['APRON']);
    expect(codesIn(await get(`products?taxon=${SHOP}/taxons/KITCHEN`))).toEqual(['APRON', 'KETTLE']);
    expect(codesIn(await get(`products?taxon=${SHOP}/taxons/UNKNOWN`))).toEqual([]);
  });

  it('finds variants by their option values', async () => {
    const size = (code: string) => `optionValues[]=${SHOP}/product-options/SIZE/values/${code}`;
    expect(codesIn(await get(`product-variants?${size('LARGE')}`))).toEqual(['APRON_LARGE']);
    expect(codesIn(await get(`product-variants?${size('LARGE')}&${size('SMALL')}`))).toEqual([]);
  });

  it("lists the enabled children of the channel's menu", async () => {
    expect(codesIn(await get('taxons'))).toEqual(['KITCHEN']);
    expect((await get('taxons/HIDDEN')).status).toBe(404);
  });

  it("sorts by the default variant's price and by the name that is shown", async () => {
    expect(codesIn(await get('products?order[price]=DESC'))).toEqual(['KETTLE', 'APRON', 'RECIPES']);
    expect(codesIn(await get('products?order[translation.name]=asc', GERMAN))).toEqual(['KETTLE', 'RECIPES', 'APRON']);
  });

  it.each(['price', 'translation.name', 'code', 'createdAt', 'localeCode'])(
    'keeps other text in order[%s] out of the query',
    async (key) => {
      for (const [client, url] of [
        [shop.http, SHOP],
        [shop.admin, ADMIN_API],
      ] as const) {
        const statements = await shop.statementsOf(async () => {
          const answer = await client.get(`${url}/products?order[${key}]=desc,marker_column`);
          expect(codesIn(answer)).toEqual(['APRON', 'KETTLE', 'RECIPES']);
        });
        expect(statements.join()).not.toContain('marker_column');
      }
    },
  );

  it('lists an untranslated product in the default locale, under a slug that opens it', async () => {
    const products = (await get('products', GERMAN)).body['hydra:member'];
    expect(products.map(({ name }: { name: string }) => name)).toEqual(['Schürze', 'Kettle', 'Recipes']);
    for (const product of products) {
      const { status, headers } = await get(`products-by-slug/${product.slug}?include=variants`, GERMAN);
      expect([status, headers.location]).toEqual([301, `${product['@id']}?include=variants`]);
    }
    expect((await get('products-by-slug/schuerze')).status).toBe(404);
  });

  it('falls back for variants, options, taxons and attributes too', async () => {
    expect((await get('product-variants/APRON_SMALL', GERMAN)).body.name).toBe('Small');
    expect((await get('product-options/SIZE/values/LARGE', GERMAN)).body.value).toBe('Large');
    expect((await get('taxons/KITCHEN', GERMAN)).body.name).toBe('Kitchen');
    expect((await get('products/KETTLE/attributes', GERMAN)).body['hydra:member']).toMatchObject([{ value: 'Steel' }]);
    expect((await get('products/APRON/attributes', GERMAN)).body['hydra:member']).toMatchObject([
      { value: 'Baumwolle' },
    ]);
  });

  describe.each([
    ['disabled', { enabled: false }],
    ['only in another channel', { channels: [`${ADMIN_API}/channels/OUTLET`] }],
  ])('a product that is %s', (_, change) => {
    const updateKettle = (body: object) => succeeded(shop.admin.put(`${ADMIN_API}/products/KETTLE`, body));
    const ownPaths = () => [
      'products/KETTLE',
      'products-by-slug/kettle',
      'product-variants/KETTLE',
      `products/KETTLE/images/${shop.ids.photo.id}`,
      `product-attribute-values/${shop.ids.steel.id}`,
      `product-taxons/${shop.ids.kettle_in_kitchen.id}`,
      `product-associations/${shop.ids.with_apron.id}`,
      `product-associations/${shop.ids.with_kettle.id}`,
      `product-reviews/${shop.ids.praise.id}`,
    ];

    beforeAll(async () => {
      for (const path of ownPaths()) expect([path, (await get(path)).status < 400]).toEqual([path, true]);
      const WEB = { '@id': `${ADMIN_API}/product-variants/KETTLE/channel-pricings/WEB` };
      const { channelPricings } = await succeeded(shop.admin.get(`${ADMIN_API}/product-variants/KETTLE`));
      const prices = { OUTLET: { price: 3000 }, ...channelPricings, WEB };
      await succeeded(shop.admin.put(`${ADMIN_API}/product-variants/KETTLE`, { channelPricings: prices }));
      await updateKettle(change);
    });
    afterAll(() => updateKettle({ enabled: true, channels: [`${ADMIN_API}/channels/WEB`] }));

    it('is hidden with all that belongs to it', async () => {
      for (const path of ownPaths()) expect([path, (await get(path)).status]).toEqual([path, 404]);
    });

    it('is in no list and no total', async () => {
      const products = await get('products');
      expect([codesIn(products), products.body['hydra:totalItems']]).toEqual([['APRON', 'RECIPES'], 2]);
      expect((await get('products?translations.name=e')).body['hydra:totalItems']).toBe(2);
      expect(codesIn(await get('product-variants'))).toEqual(['APRON_SMALL', 'APRON_LARGE', 'RECIPES']);
      expect((await get('products/KETTLE/attributes')).body['hydra:totalItems']).toBe(0);
      expect((await get('product-reviews')).body['hydra:totalItems']).toBe(0);
    });

    it('takes an association with it, but not the product that has the association', async () => {
      expect((await get('products/APRON')).body).toMatchObject({ code: 'APRON', associations: [] });
    });
  });
});

describe('2,000 products with one name, price and date', () => {
  beforeAll(async () => {
    shop = await openCatalogue();
    for (const statement of [
      'delete from product',
      'insert into product (code) select md5(n::text) from generate_series(1, 2000) n',
      "insert into product_channels select product.id, channel.id from product, channel where channel.code = 'WEB'",
      "insert into product_translation (translatable_id, locale, name, slug) select id, 'en_US', 'Cup', code from product",
      'insert into product_variant (product_id, code) select id, code from product',
      "insert into channel_pricing (product_variant_id, channel_code, price) select id, 'WEB', 500 from product_variant",
      `insert into product_taxon (product_id, taxon_id)
       select product.id, taxon.id from product, taxon where product.code < '2'`,
      'analyze',
    ]) {
      await shop.database.query(statement);
    }
  });
  afterAll(() => shop.close());

  it.each(['order[price]=asc', 'order[price]=desc', 'order[translation.name]=asc', 'order[createdAt]=desc', ''])(
    'shows each product of a taxon once when paging with "%s"',
    async (order) => {
      const url = `products?taxon=${SHOP}/taxons/MENU&itemsPerPage=25&${order}`;
      const total = (await get(url)).body['hydra:totalItems'];
      const seen: string[] = [];
      for (let page = 1; page <= Math.ceil(total / 25); page++) seen.push(...codesIn(await get(`${url}&page=${page}`)));
      expect(total).toBeGreaterThan(200);
      expect([seen.length, new Set(seen).size]).toEqual([total, total]);
    },
  );

  it.each(['products', 'products?include=defaultVariant', 'products?include=variants'])(
    'reads the first page of %s from indexes',
    async (path) => {
      const spy = jest.spyOn(shop.database, 'query');
      expect((await get(path)).body['hydra:totalItems']).toBe(2000);
      const [text, values = []] = spy.mock.calls.at(-1)!;
      spy.mockRestore();
      const plan = await shop.database.transaction(async ({ manager }) => {
        await manager.query(`prepare first_page as ${text}`);
        const lines = await manager.query(`explain execute first_page(${values.map((value) => `'${value}'`)})`);
        await manager.query('deallocate first_page');
        return JSON.stringify(lines);
      });
      expect(plan).toContain('Index Scan using product_code_key');
      expect(plan).not.toMatch(/Seq Scan on (product|product_translation|product_variant|channel_pricing) /);
    },
  );

  it('clamps a page to 500 products', async () => {
    expect(codesIn(await get('products?itemsPerPage=100000'))).toHaveLength(500);
  });
});
