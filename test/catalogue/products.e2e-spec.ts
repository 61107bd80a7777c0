import { codesIn } from '../support/answers.js';
import { checkOut, fillCart, succeeded } from '../support/index.js';
import { adminIri, SHOP } from '../support/paths.js';
import { type Catalogue, inEnglish, openCatalogue, outcome, reason } from './catalogue.js';

let shop: Catalogue;
const read = (path: string) => succeeded(shop.admin.get(adminIri(path)));
const post = (path: string, body: object) => shop.admin.post(adminIri(path), body);
const put = (path: string, body: object) => shop.admin.put(adminIri(path), body);
const remove = (path: string) => shop.admin.delete(adminIri(path));
const size = (code: string) => adminIri(`product-options/SIZE/values/${code}`);

function open() {
  beforeAll(async () => {
    shop = await openCatalogue({
      ProductOptionValue: { medium: { code: 'MEDIUM', option: '@size' } },
      ProductAssociationType: { similar: { code: 'SIMILAR' } },
      ProductAssociationTypeTranslation: {
        similar_text: { translatable: '@similar', locale: 'en_US', name: 'Similar' },
      },
      ProductAttribute: { material: { code: 'MATERIAL' } },
      ProductAttributeTranslation: { material_text: { translatable: '@material', locale: 'en_US', name: 'Material' } },
      ShippingCategory: { bulky: { code: 'BULKY', name: 'Bulky' } },
      ProductVariant: { kettle_variant: { shippingCategory: '@bulky' } },
    });
  });
  afterAll(() => shop.close());
}

describe('translations', () => {
  open();

  describe.each([
    'products/KETTLE',
    'product-variants/APRON_SMALL',
    'product-options/SIZE',
    'product-attributes/MATERIAL',
    'product-association-types/SIMILAR',
    'taxons/KITCHEN',
  ])('of %s', (path) => {
    it('change in place under their @id', async () => {
      const { '@id': id } = (await read(path)).translations.en_US;
      const { translations } = await succeeded(put(path, inEnglish({ '@id': id, name: 'Renamed' })));
      expect(translations).toEqual({ en_US: expect.objectContaining({ '@id': id, name: 'Renamed' }) });
    });

    it('are refused without it, and the default one cannot be dropped', async () => {
      const before = await read(path);
      expect(outcome(await put(path, inEnglish({ name: 'Twin' })))).toEqual([422, 'translations[en_US].locale']);
      expect(outcome(await put(path, { translations: { de_DE: { name: 'Allein' } } }))).toEqual([422]);
      expect(await read(path)).toEqual(before);
    });
  });

  it('get a slug from the name, which no other product may have', async () => {
    const cup = await succeeded(post('products', { code: 'CUP', ...inEnglish({ name: 'Große Tasse' }) }));
    expect(cup.translations.en_US.slug).toBe('grosse-tasse');
    const rival = await post('products', { code: 'CUP_2', ...inEnglish({ name: 'Grosse Tasse', slug: '' }) });
    expect(outcome(rival)).toEqual([422, 'translations[en_US].slug']);
  });
});

describe('variants', () => {
  open();
  const apron = (code: string, optionValues: string[]) =>
    post('product-variants', {
      code,
      product: adminIri('products/APRON'),
      optionValues,
      channelPricings: { WEB: { price: 1 } },
    });

  it("need exactly one value of each of the product's options, unlike any sibling's", async () => {
    expect(outcome(await apron('NONE', []))).toEqual([422, '']);
    expect(outcome(await apron('BOTH', [size('MEDIUM'), size('LARGE')]))).toEqual([422, '']);
    expect(reason(await apron('TWIN', [size('SMALL')]))).toContain('APRON_SMALL');
    expect((await put('product-variants/APRON_SMALL', { optionValues: [size('SMALL')] })).status).toBe(200);
  });

  it('get one combination once when several ask at the same time', async () => {
    const answers = await Promise.all(['A', 'B', 'C', 'D'].map((code) => apron(code, [size('MEDIUM')])));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 422, 422, 422]);
  });

  it("need a price in each of the product's channels", async () => {
    const unpriced = await post('product-variants', { code: 'FREE', product: adminIri('products/KETTLE') });
    expect(outcome(unpriced)).toEqual([422, 'channelPricings[WEB].price']);
    expect(outcome(await put('products/KETTLE', { channels: [adminIri('channels/OUTLET')] }))).toEqual([
      422,
      'channels',
    ]);
  });

  it('refuse prices that are negative, too large or for no channel', async () => {
    const channelPricings = { WEB: { price: -1, originalPrice: 2 ** 31 }, MOON: { price: 1 } };
    expect(
      outcome(await post('product-variants', { code: 'ODD', product: adminIri('products/KETTLE'), channelPricings })),
    ).toEqual([
      422,
      'channelPricings[WEB].price',
      'channelPricings[WEB].originalPrice',
      'channelPricings[MOON].channelCode',
    ]);
  });

  it("fix their product's options", async () => {
    expect((await succeeded(put('products/APRON', { options: [] }))).options).toEqual([
      adminIri('product-options/SIZE'),
    ]);
  });

  it('give the shop the first enabled one as the default', async () => {
    const shown = async () =>
      (await shop.http.get(`${SHOP}/products/APRON?include=defaultVariant`)).body.defaultVariant;
    await succeeded(put('product-variants/APRON_LARGE', { position: 0 }));
    expect(await shown()).toMatchObject({ code: 'APRON_LARGE', price: 1800 });
    await succeeded(put('product-variants/APRON_LARGE', { enabled: false }));
    expect(await shown()).toMatchObject({ code: 'APRON_SMALL', price: 1500 });
  });
});

describe('price history', () => {
  open();
  const setPrice = (price: number, originalPrice: number | null) =>
    succeeded(
      put('product-variants/KETTLE', {
        channelPricings: {
          WEB: { '@id': adminIri('product-variants/KETTLE/channel-pricings/WEB'), price, originalPrice },
        },
      }),
    );
  const lowest = async () => (await shop.http.get(`${SHOP}/product-variants/KETTLE`)).body.lowestPriceBeforeDiscount;
  const age = (days: number) =>
    shop.database.query('update channel_pricing_log_entry set logged_at = logged_at - make_interval(days => $1)', [
      days,
    ]);
  const configure = (channelPriceHistoryConfig: object) =>
    succeeded(put('channels/WEB', { channelPriceHistoryConfig }));

  it('logs changes only, and shows the lowest price of the 30 days before a discount', async () => {
    await setPrice(2000, null);
    await setPrice(3500, null);
    await age(40);
    await setPrice(4200, null);
    await setPrice(4200, null);
    expect(await lowest()).toBeNull();
    await setPrice(3000, 4200);
    expect(await lowest()).toBe(3500);
    const log = await read('channel-pricing-log-entries?channelPricing.productVariant.code=KETTLE');
    expect(log['hydra:member'].map(({ price }: { price: number }) => price)).toEqual([3000, 4200, 3500, 2000, 4000]);
  });

  it("follows the channel's period, and is hidden where the channel says so", async () => {
    await configure({ lowestPriceForDiscountedProductsCheckingPeriod: 60 });
    expect(await lowest()).toBe(2000);
    await configure({ taxonsExcludedFromShowingLowestPrice: [adminIri('taxons/MENU')] });
    expect(await lowest()).toBeNull();
    await configure({ taxonsExcludedFromShowingLowestPrice: [], lowestPriceForDiscountedProductsVisible: false });
    expect(await lowest()).toBeNull();
  });
});

describe('deleting', () => {
  open();

  it('refuses what is in use, says why, and removes no part of it', async () => {
    const order = await checkOut(shop.http, { APRON_SMALL: 1 });
    const cart = await fillCart(shop.http, { KETTLE: 1 });
    await succeeded(
      put('products/RECIPES', { attributes: [{ attribute: adminIri('product-attributes/MATERIAL'), value: 'Paper' }] }),
    );
    for (const [path, cause] of [
      ['product-variants/APRON_SMALL', 'order item'],
      ['products/APRON', 'order item'],
      ['products/KETTLE', 'order item'],
      ['tax-categories/GOODS', 'in use'],
      ['shipping-categories/BULKY', 'product variant'],
      ['product-options/SIZE', 'the variant "APRON_'],
      ['product-attributes/MATERIAL', 'RECIPES'],
    ]) {
      const before = [await read(path), await read('product-taxons')];
      const answer = await remove(path);
      expect([path, answer.status, reason(answer)]).toEqual([path, 422, expect.stringContaining(cause)]);
      expect([await read(path), await read('product-taxons')]).toEqual(before);
    }
    expect((await read(`orders/${order.tokenValue}`)).total).toBe(order.total);
    expect((await shop.http.get(`${SHOP}/orders/${cart.tokenValue}`)).body.total).toBe(cart.total);
  });

  it('drops an option value only if no variant has it', async () => {
    const keep = (...codes: string[]) => put('product-options/SIZE', { values: codes.map(size) });
    expect(reason(await keep('SMALL'))).toContain('APRON_LARGE');
    expect((await succeeded(keep('SMALL', 'LARGE'))).values).toEqual([size('SMALL'), size('LARGE')]);
  });

  it('takes a product with its variants, and closes its gap in a taxon', async () => {
    const link = { product: adminIri('products/RECIPES'), taxon: adminIri('taxons/KITCHEN'), position: 0 };
    await succeeded(post('product-taxons', link));
    expect((await remove('products/RECIPES')).status).toBe(204);
    expect(codesIn(await shop.admin.get(adminIri('product-variants?code=RECIPES')))).toEqual([]);
    expect((await read('product-taxons'))['hydra:member']).toMatchObject([{ position: 0 }, { position: 1 }]);
  });
});
