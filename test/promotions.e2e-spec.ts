import fc from 'fast-check';
import { codesIn, expectRefusal, violatedPaths } from './support/answers.js';
import {
  checkOut,
  fillCart,
  type HttpClient,
  shop as graph,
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
  await shop.load(graph);
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

const create = (code: string, fields: object = {}) =>
  admin.post(adminIri('promotions'), { code, name: code, channels: [adminIri('channels/WEB')], ...fields });
const rule = (type: string, configuration: unknown) => ({ rules: [{ type, configuration }] });
const action = (type: string, configuration: unknown) => ({ actions: [{ type, configuration }] });
const discountOn = async (quantities: Record<string, number>) =>
  (await fillCart(shop.http, quantities)).orderPromotionTotal;

describe('promotions', () => {
  it('discounts the very next cart, until it is archived', async () => {
    await succeeded(
      create('PAIR', {
        ...rule('cart_quantity', { count: 2 }),
        ...action('order_fixed_discount', { WEB: { amount: 300 } }),
      }),
    );
    expect(await discountOn({ KETTLE: 1 })).toBe(0);
    expect(await discountOn({ KETTLE: 2 })).toBe(-300);

    await succeeded(admin.patch(adminIri('promotions/PAIR/archive')));
    expect(await discountOn({ KETTLE: 2 })).toBe(0);
    expect(codesIn(await admin.get(adminIri('promotions')))).toEqual([]);
  });

  it.each([
    [rule('lucky_day', {}), 'rules[0].type'],
    [rule('cart_quantity', { count: 'two' }), 'rules[0].configuration[count]'],
    [rule('item_total', { MOBILE: { amount: 1 } }), 'rules[0].configuration[WEB]'],
    [rule('contains_product', { product_code: 'TOASTER' }), 'rules[0].configuration[product_code]'],
    [rule('has_taxon', { taxons: ['KITCHEN', 'GARDEN'] }), 'rules[0].configuration[taxons][1]'],
    [rule('shipping_country', { country: 'FR' }), 'rules[0].configuration[country]'],
    [rule('customer_group', []), 'rules[0].configuration[group_code]'],
    [action('order_percentage_discount', { percentage: 25 }), 'actions[0].configuration[percentage]'],
    [action('order_fixed_discount', { WEB: { amount: -5 } }), 'actions[0].configuration[WEB][amount]'],
    [
      action('unit_fixed_discount', { WEB: { amount: 5, filters: { price_range_filter: { min: 'ten' } } } }),
      'actions[0].configuration[WEB][filters][price_range_filter][min]',
    ],
    [{ startsAt: '2030-01-02', endsAt: '2030-01-01' }, 'endsAt'],
  ])('refuses %j', async (fields, path) => {
    expect(violatedPaths(await create('NEW', fields))).toEqual([path]);
  });

  it('either refuses an amount or gives exactly that discount', async () => {
    await succeeded(create('ANY'));
    const whole = fc.integer({ min: -100, max: 4000 });
    const amounts = fc.oneof(whole, whole.map(String), fc.double({ min: 0, max: 4000 }), fc.jsonValue({ maxDepth: 1 }));
    const property = fc.asyncProperty(amounts, async (amount) => {
      const { status } = await admin.put(
        adminIri('promotions/ANY'),
        action('order_fixed_discount', { WEB: { amount } }),
      );
      if (status === 200) expect((await discountOn({ KETTLE: 1 })) + Math.min(Number(amount), 4000)).toBe(0);
      else expect([400, 422]).toContain(status);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
    await succeeded(admin.patch(adminIri('promotions/ANY/archive')));
  });

  it('keeps priorities distinct by shifting the others', async () => {
    await succeeded(create('FIRST', { priority: -1 }));
    const { priority } = await succeeded(create('SECOND', { priority: -1 }));
    await succeeded(admin.put(adminIri('promotions/FIRST'), { priority }));
    expect(codesIn(await admin.get(adminIri('promotions')))).toEqual(['FIRST', 'SECOND']);
  });
});

describe('coupons', () => {
  const coupons = adminIri('promotions/WELCOME/coupons');
  const generate = (fields: object) => admin.post(`${coupons}/generate`, fields);
  const generated = async (fields: object): Promise<string[]> => {
    const body = await succeeded(generate(fields));
    return body.map(({ code }: { code: string }) => code);
  };

  beforeAll(() =>
    succeeded(create('WELCOME', { couponBased: true, ...action('order_percentage_discount', { percentage: 0.1 }) })),
  );

  it('are added only to a promotion that is based on coupons', async () => {
    await succeeded(create('OPEN'));
    const url = adminIri('promotions/OPEN/coupons');
    expect(violatedPaths(await admin.post(url, { code: 'NOPE' }))).toEqual(['promotion']);
  });

  it('are found only under their own promotion', async () => {
    await succeeded(admin.post(coupons, { code: 'HELLO' }));
    expect((await admin.get(adminIri('promotions/OPEN/coupons/HELLO'))).status).toBe(404);
    expect((await admin.post(adminIri('promotions/NONE/coupons/generate'), { amount: 1, codeLength: 6 })).status).toBe(
      404,
    );
  });

  it('generates codes that a buyer can use, and counts the use', async () => {
    const codes = await generated({ amount: 3, codeLength: 5, prefix: 'A-', suffix: '_Z', usageLimit: 1 });
    expect(codes).toEqual(Array(3).fill(expect.stringMatching(/^A-[0-9A-F]{5}_Z$/)));

    expect((await checkOut(shop.http, { KETTLE: 1 }, { couponCode: codes[0] })).orderPromotionTotal).toBe(-400);
    expect((await admin.put(`${coupons}/${codes[0]}`, { used: 0 })).body).toMatchObject({ used: 1, usageLimit: 1 });
  });

  it('uses at most half of the possible codes, even for batches at the same moment', async () => {
    const batch = { amount: 5, codeLength: 1, prefix: 'TINY' };
    const answers = await Promise.all([generate(batch), generate(batch)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 422]);
    expect(new Set(await generated({ ...batch, amount: 3 })).size).toBe(3);
    expectRefusal(await generate({ ...batch, amount: 1 }), 'room for only 0');
  });

  it('generates 1,000 with as many statements as 1', async () => {
    const statementsFor = (amount: number) => shop.countStatements(() => generated({ amount, codeLength: 20 }));
    await statementsFor(1);
    expect(await statementsFor(1000)).toBe(await statementsFor(1));
  });

  it.each([
    [{ amount: 0, codeLength: 6 }, 'amount'],
    [{ amount: 10_001, codeLength: 6 }, 'amount'],
    [{ amount: 1, codeLength: 41 }, 'codeLength'],
    [{ amount: 1 }, 'codeLength'],
    [{ amount: 1, codeLength: 6, prefix: 'a b' }, 'prefix'],
    [{ amount: 1, codeLength: 6, usageLimit: 0 }, 'usageLimit'],
  ])('refuses to generate %j', async (fields, path) => {
    expect(violatedPaths(await generate(fields))).toEqual([path]);
  });

  it('clamps a page to 500 coupons', async () => {
    expect(codesIn(await admin.get(`${coupons}?itemsPerPage=100000`))).toHaveLength(500);
  });
});
