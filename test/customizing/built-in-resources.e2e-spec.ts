import { type Normalizer, searchFilter } from '#lib/api';
import { Customer } from '#lib/customers';
import { Product, type ProductVariant } from '#lib/products';
import { violatedPaths } from '../support/answers.js';
import { type CustomizedShop, fieldsOf, openCustomizedShop, pluck, startCustomizedApp } from './customized-shop.js';

const additionalText: Normalizer<Customer> = {
  adds: { additionalText: { type: 'string', description: 'A greeting.' } },
  needs: ['email'],
  normalize: (document, { email }) => void (document.additionalText = `Hello, ${email}`),
};

const byCode = searchFilter('app.my_product_filter', { code: 'exact' });

let shop: CustomizedShop;

describe('a shop that adds to the built-in definitions', () => {
  const label: Normalizer<ProductVariant> = {
    adds: { label: { type: 'string' } },
    needs: ['product.code', 'channelPricings.price'],
    priority: 10,
    normalize: (document, { product, channelPricings }) =>
      void (document.label = `${product.code} at ${channelPricings[0].price}`),
  };
  const shout: Normalizer = {
    adds: { shout: { type: 'string' } },
    normalize: (document) => void (document.shout = `${document.label}!`),
  };

  beforeAll(async () => {
    shop = await openCustomizedShop({
      configure: (api) =>
        api
          .define('normalizer', 'app.additional_text', additionalText)
          .define('normalizer', 'app.label', label)
          .define('normalizer', 'app.shout', shout)
          .define('filter', byCode.id, byCode)
          .resource(Product, {
            fields: {
              variantCount: {
                type: 'integer',
                groups: ['sylius:shop:product:index'],
                needs: ['variants.id'],
                get: ({ variants }) => variants.length,
              },
            },
          })
          .mutateOperation('sylius_api_shop_product_get', (operation) => void (operation.summary = 'One product')),
      yaml: `
        Customer:
          normalizers: [app.additional_text]
        ProductVariant:
          normalizers: [app.shout, app.label]
          fields:
            createdAt: { groups: ['sylius:shop:product_variant:show'] }
        Product:
          fields:
            description: { removeGroups: ['sylius:shop:product:show'] }
            variantSelectionMethod: { groups: ['sylius:shop:product:show'] }
            options: { name: optionValues }
          operations:
            sylius_api_shop_product_get_collection:
              filters: [app.my_product_filter]
        TaxCategory:
          fields:
            name: { name: title }
        Channel:
          fields:
            code: { groups: ['app:channel:contact'] }
            contactEmail: { groups: ['app:channel:contact'] }
          operations:
            sylius_api_shop_channel_get_collection (unset): ~
            sylius_api_admin_channel_post (unset): ~
            my_new_operation: { method: GET, path: /shop/channels, groups: ['app:channel:contact'] }`,
    });
  });
  afterAll(() => shop.close());

  it('exposes a stored field in one group', async () => {
    const { guest, admin, docs } = shop;
    const { createdAt } = await admin.read('/admin/product-variants/KETTLE');
    expect(createdAt).toMatch(/^\d{4}-/);
    expect(await guest.read('/shop/product-variants/KETTLE')).toMatchObject({ createdAt });
    expect((await guest.members('/shop/product-variants'))[0]).not.toHaveProperty('createdAt');
    expect(docs.sent('GET /shop/product-variants/{code}').required).toContain('createdAt');
    expect(docs.sent('GET /shop/product-variants').properties).not.toHaveProperty('createdAt');
  });

  it('adds a computed field to every customer, in both sections', async () => {
    const { customer, admin, docs, ids } = shop;
    const expected = { email: 'customer@example.com', additionalText: 'Hello, customer@example.com' };
    expect(await customer.read(customer.iri)).toMatchObject(expected);
    expect(await admin.read(`/admin/customers/${ids.customer.id}`)).toMatchObject(expected);
    expect((await customer.post('/shop/orders')).body.customer).toMatchObject(expected);
    for (const name of ['GET /shop/customers/{id}', 'GET /admin/customers']) {
      expect(docs.sent(name).properties.additionalText).toEqual({ type: 'string', description: 'A greeting.' });
    }
    expect(await shop.context('Customer')).toHaveProperty('additionalText');
  });

  it('stacks normalizers by priority, beside the built-in computed fields', async () => {
    expect(await shop.guest.read('/shop/product-variants/KETTLE')).toMatchObject({
      label: 'KETTLE at 4000',
      shout: 'KETTLE at 4000!',
      price: 4000,
      inStock: true,
    });
    expect(fieldsOf(shop.docs.sent('GET /shop/product-variants/{code}').properties)).toEqual(
      expect.arrayContaining(['label', 'shout', 'price', 'inStock']),
    );
  });

  it('still reads a list in one statement, with computed fields and normalizers that need relations', async () => {
    let products: Record<string, never>[] = [];
    const read = async () => (products = await shop.guest.members('/shop/products?include=variants'));
    await read();
    expect(await shop.countStatements(read)).toBe(1);
    expect(pluck('variantCount', products)).toEqual([2, 1, 1]);
    expect(pluck('label', products[0].variants)).toEqual(['APRON at 1500', 'APRON at 1800']);
  });

  it('takes a field out of one group', async () => {
    const { guest, docs } = shop;
    expect(await guest.read('/shop/products/KETTLE')).not.toHaveProperty('description');
    expect((await guest.members('/shop/products'))[0]).toHaveProperty('description');
    expect(docs.sent('GET /shop/products/{code}').properties).not.toHaveProperty('description');
    expect(docs.sent('GET /shop/products').properties).toHaveProperty('description');
  });

  it("changes the shop's product and leaves the administrators' alone", async () => {
    expect(await shop.guest.read('/shop/products/KETTLE')).toMatchObject({ variantSelectionMethod: 'choice' });
    const product = await shop.admin.read('/admin/products/KETTLE');
    expect(product.translations.en_US).toHaveProperty('description');
    expect(product).not.toHaveProperty('variantCount');
    expect(fieldsOf(shop.docs.sent('GET /admin/products/{code}').properties)).toEqual(fieldsOf(product));
  });

  it('renames a field in every group, and for writes', async () => {
    const { admin, guest, docs } = shop;
    const size = ['/api/v2/admin/product-options/SIZE'];
    const [apron] = await admin.members('/admin/products');
    expect(apron.optionValues).toEqual(size);
    expect(apron).not.toHaveProperty('options');
    expect(await guest.read('/shop/products/APRON')).toHaveProperty('optionValues');
    const translations = { en_US: { name: 'Glove', slug: 'glove' } };
    const { body } = await admin.post('/admin/products', { code: 'GLOVE', translations, optionValues: size });
    expect(body.optionValues).toEqual(size);
    for (const { properties } of [docs.sent('GET /admin/products'), docs.accepted('POST /admin/products')]) {
      expect(fieldsOf(properties).filter((name) => name.startsWith('option'))).toEqual(['optionValues']);
    }
  });

  it('reports a violation under the new name', async () => {
    expect(violatedPaths(await shop.admin.post('/admin/tax-categories', { code: 'X', title: '' }))).toEqual(['title']);
    expect(shop.docs.accepted('POST /admin/tax-categories').required).toEqual(['code', 'title']);
  });

  it('appends a filter to the built-in ones', async () => {
    const codes = async (query: string) => pluck('code', await shop.guest.members(`/shop/products?${query}`));
    expect(await codes('code=KETTLE')).toEqual(['KETTLE']);
    expect(await codes('translations.name=apr')).toEqual(['APRON']);
    const both = expect.arrayContaining(['code', 'translations.name', 'order[price]']);
    expect(pluck('variable', (await shop.guest.read('/shop/products'))['hydra:search']['hydra:mapping'])).toEqual(both);
    expect(shop.docs.parameters('GET /shop/products')).toEqual(both);
  });

  it('adds an operation', async () => {
    expect(await shop.guest.members('/shop/channels')).toEqual([
      { '@id': '/api/v2/shop/channels/WEB', '@type': 'Channel', code: 'WEB', contactEmail: 'shop@example.com' },
    ]);
    expect(shop.docs.operation('GET /shop/channels').operationId).toBe('my_new_operation');
    expect(await shop.guest.read('/shop/channels/WEB')).toMatchObject({ name: 'Test shop' });
  });

  it('removes an operation', async () => {
    expect(await shop.admin.post('/admin/channels')).toMatchObject({ status: 405, headers: { allow: 'GET' } });
    expect(await shop.admin.members('/admin/channels')).toHaveLength(1);
    expect(shop.docs.methodsAt('/admin/channels')).toEqual(['get']);
  });

  it('changes one setting of one operation with a mutator', async () => {
    expect(shop.docs.operation('GET /shop/products/{code}').summary).toBe('One product');
    expect(shop.docs.operation('GET /shop/products').summary).toBe('List products');
    expect(await shop.guest.read('/shop/products/KETTLE')).toMatchObject({ code: 'KETTLE', name: 'Kettle' });
  });
});

describe('a shop that replaces parts of the built-in definitions', () => {
  beforeAll(async () => {
    shop = await openCustomizedShop({
      configure: (api) =>
        api.define('filter', byCode.id, byCode).resource(Customer, {
          normalizers: [{ ...additionalText, sections: ['shop'], groups: ['sylius:shop:customer:show'] }],
        }),
      yaml: `
        Product:
          fields:
            updatedAt: { groups: ['shop:product:custom_show'] }
            mainTaxon: { groups: ['shop:product:custom_show'] }
            options: { names: { 'sylius:admin:product:index': optionValues } }
          operations:
            sylius_api_shop_product_get:
              groups (unset): ['shop:product:custom_show']
            sylius_api_shop_product_get_collection:
              filters (unset): [app.my_product_filter]
            sylius_api_admin_product_get: { jsonStream: true }
            sylius_api_admin_product_put: { jsonStream: true }
        ProductVariant:
          operations:
            sylius_api_shop_product_variant_get_collection: { jsonStream: true }`,
    });
  });
  afterAll(() => shop.close());

  it('limits a computed field to one section and group', async () => {
    const { customer, admin, docs, ids } = shop;
    expect(await customer.read(customer.iri)).toHaveProperty('additionalText');
    expect(await admin.read(`/admin/customers/${ids.customer.id}`)).not.toHaveProperty('additionalText');
    expect(fieldsOf((await customer.post('/shop/orders')).body.customer)).toEqual(['email']);
    expect(docs.sent('GET /shop/customers/{id}').required).toContain('additionalText');
    expect(docs.sent('GET /admin/customers/{id}').properties).not.toHaveProperty('additionalText');
    expect(fieldsOf(docs.follow(docs.sent('POST /shop/orders').properties.customer).properties)).toEqual(['email']);
  });

  it('swaps the group of one operation', async () => {
    const { guest, docs } = shop;
    expect(await guest.read('/shop/products/KETTLE')).toEqual({
      '@context': '/api/v2/contexts/Product',
      '@id': '/api/v2/shop/products/KETTLE',
      '@type': 'Product',
      mainTaxon: '/api/v2/shop/taxons/KITCHEN',
      updatedAt: expect.any(String),
    });
    expect((await guest.members('/shop/products'))[0]).toHaveProperty('defaultVariant');
    expect(fieldsOf(docs.sent('GET /shop/products/{code}').properties)).toEqual(['mainTaxon', 'updatedAt']);
  });

  it('renames a field in chosen groups only', async () => {
    const { admin, docs } = shop;
    const named = (object: object) => fieldsOf(object).filter((name) => name.startsWith('option'));
    expect(named((await admin.members('/admin/products'))[0])).toEqual(['optionValues']);
    expect(named(await admin.read('/admin/products/APRON'))).toEqual(['options']);
    expect(named(docs.sent('GET /admin/products').properties)).toEqual(['optionValues']);
    expect(named(docs.sent('GET /admin/products/{code}').properties)).toEqual(['options']);
    expect(named(await shop.context('Product'))).toEqual(['optionValues', 'options']);
    const properties = (await shop.hydraClass('Product', 'admin'))['hydra:supportedProperty'];
    expect(properties).toContainEqual(
      expect.objectContaining({ 'hydra:title': 'optionValues', 'hydra:writeable': false }),
    );
    expect(properties).toContainEqual(expect.objectContaining({ 'hydra:title': 'options', 'hydra:writeable': true }));
  });

  it('replaces the filters', async () => {
    expect(pluck('code', await shop.guest.members('/shop/products?code=KETTLE'))).toEqual(['KETTLE']);
    expect(await shop.guest.members('/shop/products?translations.name=apr')).toHaveLength(3);
    expect(shop.docs.parameters('GET /shop/products')).toContain('code');
    expect(shop.docs.parameters('GET /shop/products')).not.toContain('translations.name');
  });

  it.each(['application/ld+json', 'application/json'])('streams a list as %s, computed fields too', async (accept) => {
    const url = '/api/v2/shop/product-variants';
    expect((await shop.http.get(url, { accept })).headers).not.toHaveProperty('content-length');
    const list = await shop.guest.read(url, accept);
    const { '@context': context, ...kettle } = await shop.guest.read(`${url}/KETTLE`, accept);
    expect(list['@context']).toBe(context);
    expect(kettle).toMatchObject({ price: 4000, inStock: true });
    expect(list['hydra:member'] ?? list).toContainEqual(kettle);
  });

  it('streams an item, and takes a body at an operation that streams', async () => {
    const written = await shop.admin.put('/admin/products/RECIPES', { enabled: false });
    expect(written.headers).not.toHaveProperty('content-length');
    expect(written.body).toMatchObject({ code: 'RECIPES', enabled: false });
    expect(await shop.admin.read('/admin/products/RECIPES')).toEqual(written.body);
  });
});

it('does not start with two operations on one route', async () => {
  const yaml = 'Channel: { operations: { my_new_operation: { method: GET, path: /shop/channels } } }';
  await expect(startCustomizedApp({ yaml })).rejects.toThrow(
    /shop.yaml:1.* my_new_operation and sylius_api_shop_channel_get_collection both answer GET/,
  );
});

it('does not start with a rule that names a field that is not there', async () => {
  const yaml = 'Product: { fields: { name: { security: object.enabeld } } }';
  await expect(startCustomizedApp({ yaml })).rejects.toThrow(/shop.yaml:1.*"enabeld"; did you mean "enabled"/);
});
