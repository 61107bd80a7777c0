import { type HttpClient, shopWith, signInAdmin, startApp, succeeded, type TestApp } from './support/index.js';
import { codesIn, expectRefusal, violatedPaths } from './support/answers.js';
import { adminIri } from './support/paths.js';

let shop: TestApp;
let admin: HttpClient;

beforeAll(async () => {
  shop = await startApp();
  await shop.load(
    shopWith({
      Currency: { eur: { code: 'EUR' }, jpy: { code: 'JPY' }, chf: { code: 'CHF' } },
      Locale: { german: { code: 'de_DE' } },
      Country: { usa: { code: 'US' }, france: { code: 'FR', enabled: false } },
      Province: { new_york: { code: 'US-NY', name: 'New York', country: '@usa' } },
      Channel: { web: { locales: ['@english', '@german'] } },
    }),
  );
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

const create = (collection: string, body: object) => admin.post(adminIri(collection), body);
const zone = (code: string, type: string, ...members: string[]) => ({
  code,
  name: code,
  type,
  members: members.map((member) => ({ code: member })),
});

describe('channels', () => {
  const channel = (code: string, more: object = {}) => ({
    code,
    name: code,
    hostname: `${code.toLowerCase()}.example`,
    baseCurrency: adminIri('currencies/EUR'),
    defaultLocale: adminIri('locales/de_DE'),
    locales: [adminIri('locales/de_DE')],
    taxCalculationStrategy: 'order_items_based',
    ...more,
  });

  it('keeps the only enabled channel', async () => {
    expect(violatedPaths(await admin.put(adminIri('channels/WEB'), { enabled: false }))).toEqual(['enabled']);
    expectRefusal(await admin.delete(adminIri('channels/WEB')), 'must stay enabled');
  });

  it('serves a new channel on its host at once, with default billing data and price history settings', async () => {
    const created = await succeeded(create('channels', channel('BERLIN')));
    expect(created.shopBillingData).toMatchObject({ company: null });
    expect(created.channelPriceHistoryConfig).toMatchObject({ lowestPriceForDiscountedProductsCheckingPeriod: 30 });

    const berlin = shop.http.with({ host: 'Berlin.example:8080' });
    expect(codesIn(await berlin.get('/api/v2/shop/channels'))).toEqual(['BERLIN']);
    expect(codesIn(await berlin.get('/api/v2/shop/currencies'))).toEqual(['EUR']);
    expect(codesIn(await berlin.get('/api/v2/shop/locales'))).toEqual(['de_DE']);
  });

  it('answers 404, not 500, on a host that no channel serves', async () => {
    expect((await shop.http.get('/api/v2/shop/channels', { host: 'other.example' })).status).toBe(404);
  });

  it.each([
    ['a tax strategy that pricing does not know', { taxCalculationStrategy: 'guess' }, 'taxCalculationStrategy'],
    ['a default locale that it does not offer', { locales: [adminIri('locales/en_US')] }, ''],
    ['no base currency', { baseCurrency: null }, 'baseCurrency'],
    ['a contact that is no address', { contactEmail: 'nobody' }, 'contactEmail'],
    ['an unknown billing country', { shopBillingData: { countryCode: 'XX' } }, 'shopBillingData.countryCode'],
    ['a code that is taken', { code: 'WEB' }, 'code'],
  ])('refuses %s', async (_, fields, path) => {
    expect(violatedPaths(await create('channels', channel('NEW', fields)))).toEqual([path]);
  });

  it('never changes the code or the base currency', async () => {
    const changed = await admin.put(adminIri('channels/WEB'), { code: 'X', baseCurrency: adminIri('currencies/EUR') });
    expect(changed.body).toMatchObject({ code: 'WEB', baseCurrency: adminIri('currencies/USD') });
  });

  it('leaves one enabled when all are disabled at once', async () => {
    const codes = ['WEB', 'BERLIN'];
    const answers = await Promise.all(codes.map((code) => admin.put(adminIri(`channels/${code}`), { enabled: false })));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
    for (const code of codes) await succeeded(admin.put(adminIri(`channels/${code}`), { enabled: true }));
  });

  it('deletes a channel with its parts', async () => {
    expect((await admin.delete(adminIri('channels/BERLIN'))).status).toBe(204);
    const parts = await shop.database.query(
      'select from channel_price_history_config where id not in (select channel_price_history_config_id from channel)',
    );
    expect(parts).toEqual([]);
  });
});

describe('locales, currencies and countries', () => {
  it.each([
    ['locales', 'xx_YY'],
    ['locales', 'en-GB'],
    ['locales', 'en_US'],
    ['currencies', 'ABC'],
    ['currencies', 'gbp'],
    ['countries', 'UK'],
    ['countries', ''],
  ])('refuses for %s the code "%s"', async (collection, code) => {
    expect(violatedPaths(await create(collection, { code }))).toEqual(['code']);
  });

  it("names them in the request's locale", async () => {
    const german = shop.http.with({ 'accept-language': 'fr, de;q=0.8' });
    expect((await german.get('/api/v2/shop/countries/US')).body.name).toBe('Vereinigte Staaten');
    expect((await shop.http.get('/api/v2/shop/currencies/USD')).body.name).toBe('US Dollar');
  });

  it('hides a disabled country from the shop', async () => {
    expect(codesIn(await shop.http.get('/api/v2/shop/countries'))).toEqual(['GB', 'US']);
    expect((await shop.http.get('/api/v2/shop/countries/FR')).status).toBe(404);
  });

  it('refuses two provinces of one code or name', async () => {
    const provinces = [
      { code: 'CA-ON', name: 'Ontario' },
      { code: 'CA-ON', name: 'Quebec' },
      { code: 'CA-BC', name: 'Ontario' },
    ];
    const answer = await create('countries', { code: 'CA', provinces });
    expect(violatedPaths(answer)).toEqual(['provinces[1].code', 'provinces[2].name']);
  });

  it('keeps a locale that translations use, and deletes one that nothing uses', async () => {
    expectRefusal(await admin.delete(adminIri('locales/en_US')), 'ShippingMethod');
    await succeeded(create('locales', { code: 'pl_PL' }));
    expect((await admin.delete(adminIri('locales/pl_PL'))).status).toBe(204);
  });
});

describe('exchange rates', () => {
  const rate = (source: string, target: string, ratio: unknown = 1.5) =>
    create('exchange-rates', {
      sourceCurrency: adminIri(`currencies/${source}`),
      targetCurrency: adminIri(`currencies/${target}`),
      ratio,
    });

  it('stores one rate for a pair, even when both directions arrive at once', async () => {
    const answers = await Promise.all([rate('USD', 'EUR'), rate('EUR', 'USD'), rate('USD', 'EUR')]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 422, 422]);
  });

  it.each([0, -1, 0.000001, 100_000, null])('refuses the ratio %s', async (ratio) => {
    expect(violatedPaths(await rate('USD', 'JPY', ratio))).toEqual(['ratio']);
  });

  it('refuses a rate from a currency to itself', async () => {
    expect(violatedPaths(await rate('JPY', 'JPY'))).toEqual(['']);
  });

  it("takes a numeric string, and shows the shop only the rates of the channel's currency", async () => {
    const { id, ratio } = await succeeded(rate('CHF', 'JPY', '170.12345'));
    expect(ratio).toBe(170.12345);
    expect((await shop.http.get(`/api/v2/shop/exchange-rates/${id}`)).status).toBe(404);
    expect((await shop.http.get('/api/v2/shop/exchange-rates')).body['hydra:totalItems']).toBe(1);
  });
});

describe('zones', () => {
  beforeAll(async () => {
    await succeeded(create('zones', zone('EAST', 'province', 'US-NY')));
    await succeeded(create('zones', zone('AMERICA', 'zone', 'EAST')));
    await succeeded(create('zones', zone('WORLD', 'zone', 'AMERICA')));
  });

  it.each([
    ['no members', zone('NEW', 'country'), 'members'],
    ['a member of another type', zone('NEW', 'country', 'US-NY'), 'members[0].code'],
    ['a member twice', zone('NEW', 'country', 'US', 'US'), 'members[1].code'],
    ['itself as a member', zone('NEW', 'zone', 'NEW'), 'members'],
    ['an unknown type', zone('NEW', 'planet', 'US'), 'type'],
  ])('refuses %s', async (_, body, path) => {
    expect(violatedPaths(await create('zones', body))).toEqual([path]);
  });

  it('refuses a circle through other zones', async () => {
    const answer = await admin.put(adminIri('zones/AMERICA'), { members: [{ code: 'WORLD' }] });
    expect(violatedPaths(answer)).toEqual(['members']);
  });

  it('keeps a province or a zone that is a member, and names its zone', async () => {
    expectRefusal(await admin.put(adminIri('countries/US'), { provinces: [] }), 'member of: EAST');
    expectRefusal(await admin.delete(adminIri('zones/EAST')), 'member of: AMERICA');
    expect((await admin.get(adminIri('countries/US/provinces/US-NY'))).status).toBe(200);
  });

  it("keeps a channel's default tax zone", async () => {
    await succeeded(admin.put(adminIri('channels/WEB'), { defaultTaxZone: adminIri('zones/WORLD') }));
    expectRefusal(await admin.delete(adminIri('zones/WORLD')), 'default tax zone of: WEB');
  });
});

describe('lists', () => {
  it.each(['channels', 'countries', 'currencies', 'exchange-rates', 'locales', 'payment-methods', 'shipping-methods'])(
    "reads the shop's %s with one statement",
    async (collection) => {
      const read = () => succeeded(shop.http.get(`/api/v2/shop/${collection}`));
      await read();
      expect(await shop.countStatements(read)).toBe(1);
    },
  );
});
