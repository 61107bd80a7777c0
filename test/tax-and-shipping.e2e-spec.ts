import { codesIn, violatedPaths } from './support/answers.js';
import {
  fillCart,
  type HttpClient,
  shopWith,
  signInAdmin,
  startApp,
  succeeded,
  type TestApp,
} from './support/index.js';
import { adminIri } from './support/paths.js';

let shop: TestApp;
let admin: HttpClient;

beforeAll(async () => {
  shop = await startApp();
  await shop.load(
    shopWith({
      Channel: { web: { defaultTaxZone: '@home' } },
      ShippingCategory: { fragile: { code: 'FRAGILE', name: 'Fragile' } },
      ProductVariant: { kettle_variant: { shippingCategory: '@fragile' } },
    }),
  );
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

describe('tax rates', () => {
  const create = (fields: object) =>
    admin.post(adminIri('tax-rates'), {
      code: 'NEW',
      name: 'New',
      amount: 0.1,
      calculator: 'default',
      zone: adminIri('zones/HOME'),
      category: adminIri('tax-categories/GOODS'),
      ...fields,
    });

  it.each([
    ['a negative amount', { amount: -0.1 }, 'amount'],
    ['an amount that its column cannot hold', { amount: 1e5 }, 'amount'],
    ['a calculator that pricing does not know', { calculator: 'guess' }, 'calculator'],
    ['an end before its start', { startDate: '2030-01-02', endDate: '2030-01-01' }, 'endDate'],
    ['no zone', { zone: null }, 'zone'],
  ])('refuses %s', async (_, fields, path) => {
    expect(violatedPaths(await create(fields))).toEqual([path]);
  });

  it('answers 400 to an amount that is no number', async () => {
    expect((await create({ amount: 'a fifth' })).status).toBe(400);
  });

  it('taxes the very next cart at a changed rate', async () => {
    expect((await fillCart(shop.http, { KETTLE: 1 })).taxTotal).toBe(800);
    await succeeded(admin.put(adminIri('tax-rates/VAT'), { amount: '0.05' }));
    expect((await fillCart(shop.http, { KETTLE: 1 })).taxTotal).toBe(200);
    await succeeded(admin.put(adminIri('tax-rates/VAT'), { amount: 0.2 }));
  });
});

describe('shipping methods', () => {
  const create = (code: string, fields: object = {}) =>
    admin.post(adminIri('shipping-methods'), {
      code,
      translations: { en_US: { name: code } },
      zone: adminIri('zones/HOME'),
      channels: [adminIri('channels/WEB')],
      shippingChargesCalculator: 'flat_rate',
      shippingChargesCalculatorConfiguration: { WEB: { amount: 1000 } },
      ...fields,
    });
  const charging = (configuration: unknown) => ({ shippingChargesCalculatorConfiguration: configuration });
  const ruled = (type: string, configuration: object) => ({ rules: [{ type, configuration }] });

  it.each([
    ['an unknown calculator', { shippingChargesCalculator: 'guess' }, 'calculator'],
    ['no charge for a channel', charging({}), 'configuration[WEB]'],
    ['a negative charge', charging({ WEB: { amount: -1 } }), 'configuration[WEB][amount]'],
    ['a fraction of a cent', charging({ WEB: { amount: 4.5 } }), 'configuration[WEB][amount]'],
    ['an unknown rule', ruled('constructor', {}), 'rules[0].type'],
    [
      'a weight in words',
      ruled('total_weight_less_than_or_equal', { weight: 'a ton' }),
      'rules[0].configuration[weight]',
    ],
    ['an unknown category requirement', { categoryRequirement: 3 }, 'categoryRequirement'],
    ['no name', { translations: {} }, 'translations[en_US].name'],
  ])('refuses %s', async (_, fields, path) => {
    expect(violatedPaths(await create('NEW', fields))).toEqual([path]);
  });

  it('checks a new configuration against the stored calculator', async () => {
    const answer = await admin.put(adminIri('shipping-methods/POST'), charging({ OTHER: { amount: 1 } }));
    expect(violatedPaths(answer)).toEqual(['configuration[WEB]']);
  });

  it('ships by category and taxes the charge', async () => {
    const categories = {
      category: adminIri('shipping-categories/FRAGILE'),
      categoryRequirement: 2,
      taxCategory: adminIri('tax-categories/GOODS'),
    };
    await succeeded(create('COURIER', { ...categories, position: 0 }));
    expect((await admin.get(adminIri('shipping-methods/COURIER/categories'))).body).toMatchObject(categories);

    expect((await fillCart(shop.http, { KETTLE: 1 })).shippingTotal).toBe(1200);
    expect((await fillCart(shop.http, { APRON_SMALL: 1 })).shippingTotal).toBe(500);
  });

  it('leaves an archived method out of lists until it is restored', async () => {
    await succeeded(create('OLD'));
    await succeeded(admin.patch(adminIri('shipping-methods/OLD/archive')));
    expect(codesIn(await admin.get(adminIri('shipping-methods')))).not.toContain('OLD');
    expect(codesIn(await shop.http.get('/api/v2/shop/shipping-methods'))).not.toContain('OLD');
    expect(codesIn(await admin.get(adminIri('shipping-methods?exists[archivedAt]=true')))).toEqual(['OLD']);

    await succeeded(admin.patch(adminIri('shipping-methods/OLD/restore')));
    expect(codesIn(await admin.get(adminIri('shipping-methods')))).toContain('OLD');
  });

  it('changes a translation by its @id, and refuses a second one for the locale', async () => {
    const url = adminIri('shipping-methods/POST');
    const renamed = await admin.put(url, {
      translations: { en_US: { '@id': `${url}/translations/en_US`, name: 'Mail' } },
    });
    expect(renamed.body.translations.en_US.name).toBe('Mail');
    const second = await admin.put(url, { translations: { en_US: { name: 'Letter' } } });
    expect(violatedPaths(second)).toEqual(['translations[en_US].locale']);
  });

  it('sorts by name only in a known direction', async () => {
    const sorted = async (direction: string) =>
      codesIn(await admin.get(adminIri(`shipping-methods?order[translation.name]=${encodeURIComponent(direction)}`)));
    expect(await sorted('desc')).toEqual((await sorted('asc')).toReversed());
    expect(await sorted('desc, code')).toEqual(codesIn(await admin.get(adminIri('shipping-methods'))));
  });
});
