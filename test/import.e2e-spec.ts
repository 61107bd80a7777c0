import { importCatalogue, type ImportOptions, readCatalogue } from '#lib/imports';
import {
  checkOut,
  type HttpClient,
  shop as fixtures,
  signInAdmin,
  startApp,
  succeeded,
  type TestApp,
} from './support/index.js';

const HEADER = 'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price';

let shop: TestApp;
let admin: HttpClient;
beforeAll(async () => {
  shop = await startApp();
  await shop.load(fixtures);
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

const importFile = async (lines: string[], options?: ImportOptions) =>
  importCatalogue(shop.app, await readCatalogue(Buffer.from(`${lines.join('\n')}\n`)), options);
const asAdmin = (path: string) => succeeded(admin.get(`/api/v2/admin/${path}`));
const asShopper = (path: string) => succeeded(shop.http.get(`/api/v2/shop/${path}`));
const codeIn = (iri: string) => iri.split('/').at(-1);
const variantsOf = async (product: string) => (await asAdmin(`products/${product}`)).variants.map(codeIn);

/** Every row of the catalogue's tables, with the transaction that last wrote it. */
async function rowVersions() {
  const tables = await shop.database.query<{ name: string }>(
    `select tablename as name from pg_tables where schemaname = 'public' and tablename ~ '^(product|taxon|channel)'`,
  );
  const selects = tables.map(({ name }) => `select '${name}' || ctid || xmin as version from ${name}`);
  return shop.database.query(`${selects.join(' union all ')} order by 1`);
}

describe('importing a catalogue', () => {
  const lamp = [
    `${HEADER},Body (HTML),Vendor,Type,Tags,Published,Variant Compare At Price,Variant Grams,Variant Inventory Tracker,Variant Inventory Qty,Variant Taxable,Image Src,Variant Image`,
    'lamp,Desk lamp,Finish,Brass,LAMP-B,40.00,<p>Bright</p>,Acme,Home Office,"Light, Desk",true,50.00,1200,shopify,5,true,https://img.example/lamp.jpg,',
    'lamp,,,Matt Black,Lamp / black,42.50,,,,,,,1200,,0,false,,https://img.example/black.jpg',
  ];

  it('changes nothing in a dry run', async () => {
    const before = await rowVersions();
    expect(await importFile(lamp, { dryRun: true })).toMatchObject({ dryRun: true, variants: { created: 2 } });
    expect(await rowVersions()).toEqual(before);
  });

  it('puts its products on sale', async () => {
    expect(await importFile(lamp)).toMatchObject({
      channel: 'WEB',
      products: { created: 1 },
      images: 2,
      priceSum: 8250,
    });
    expect(await asShopper('products/lamp')).toMatchObject({
      name: 'Desk lamp',
      slug: 'lamp',
      description: '<p>Bright</p>',
      mainTaxon: '/api/v2/shop/taxons/home_office',
      options: ['/api/v2/shop/product-options/finish'],
      images: [{ path: 'https://img.example/lamp.jpg' }, { path: 'https://img.example/black.jpg' }],
    });
    expect((await asShopper('products/lamp/attributes'))['hydra:member']).toMatchObject([
      { name: 'Vendor', value: 'Acme' },
      { name: 'Tags', value: 'Light, Desk' },
    ]);
    expect((await asShopper('taxons'))['hydra:member']).toMatchObject([{ name: 'Kitchen' }, { name: 'Home Office' }]);
    expect(await asShopper('product-variants/LAMP-B')).toMatchObject({
      name: 'Brass',
      price: 4000,
      originalPrice: 5000,
    });
    expect(await asAdmin('product-variants/LAMP-B')).toMatchObject({ tracked: true, onHand: 5, weight: 1.2 });
    expect((await asAdmin('products/lamp')).images[1].productVariants.map(codeIn)).toEqual(['lamp__matt_black']);
  });

  it('writes no row when the same file comes again', async () => {
    const before = await rowVersions();
    expect(await importFile(lamp)).toMatchObject({ products: { unchanged: 1 }, variants: { unchanged: 2 } });
    expect(await rowVersions()).toEqual(before);
  });

  it('taxes only what is taxable', async () => {
    const order = await checkOut(shop.http, { 'LAMP-B': 2, lamp__matt_black: 1 });
    expect(order).toMatchObject({ taxTotal: 1600, total: 8000 + 4250 + 1600 + 500 });
  });

  it('updates in place, and never puts stock below what orders hold', async () => {
    const changed = lamp.map((line) =>
      line
        .replace('40.00', '35.00')
        .replace('shopify,5', 'shopify,1')
        .replace('Home Office', 'Kitchen')
        .replace('Acme', '')
        .replace('lamp.jpg', 'new.jpg'),
    );
    expect(await importFile(changed)).toMatchObject({
      products: { created: 0, updated: 1 },
      variants: { created: 0, updated: 1, unchanged: 1 },
      warnings: ['Stock was kept at what is on hold for orders (row 2).'],
    });
    expect(await asAdmin('product-variants/LAMP-B')).toMatchObject({
      onHand: 2,
      onHold: 2,
      channelPricings: { WEB: { price: 3500, lowestPriceBeforeDiscount: 4000 } },
    });
    expect(await asAdmin('products/lamp')).toMatchObject({
      mainTaxon: '/api/v2/admin/taxons/KITCHEN',
      productTaxons: [expect.anything()],
      attributes: [{ value: 'Light, Desk' }],
      images: [{ path: 'https://img.example/new.jpg' }, { path: 'https://img.example/black.jpg' }],
    });
  });

  it('leaves alone the columns and the variants that a file lacks', async () => {
    const { warnings } = await importFile([HEADER, 'lamp,Desk lamp,Finish,Brass,LAMP-B,36.00']);
    expect(warnings).toEqual(['A stored variant that the file does not list was left as it is (row 2).']);
    expect(await asShopper('product-variants/LAMP-B')).toMatchObject({ price: 3600, originalPrice: 5000 });
    expect(await asAdmin('product-variants/LAMP-B')).toMatchObject({ tracked: true, weight: 1.2 });
    expect(await asAdmin('product-variants/lamp__matt_black')).toMatchObject({ enabled: true });
    expect(await asShopper('products/lamp')).toMatchObject({ description: '<p>Bright</p>', images: { length: 2 } });
  });

  it('derives codes for SKUs that are missing, repeated, invalid or taken, and keeps each as typed', async () => {
    const skus = ['', 'TWICE', 'TWICE', 'A b', 'KETTLE', "'0042"];
    await importFile([HEADER, ...skus.map((sku, size) => `sock,Sock,Size,${size},${sku},1`)]);
    expect(await variantsOf('sock')).toEqual(['sock__0', 'sock__1', 'sock__2', 'sock__3', 'sock__4', '0042']);
    const stored = await shop.database.query<{ sku: string | null }>(
      `select sku from product_variant where product_id = (select id from product where code = 'sock') order by id`,
    );
    expect(stored.map(({ sku }) => sku ?? '')).toEqual(skus);
    expect((await asAdmin('products/sock')).options.map(codeIn)).toEqual(['SIZE']);
  });

  it('keeps a code when the SKU or the option value changes', async () => {
    await importFile([HEADER, 'hat,Hat,Colour,Red,H 1,1', 'hat,,,Blue,H2,1']);
    await importFile([HEADER, 'hat,Hat,Colour,Blue,H3,1', 'hat,,,Crimson,H 1,1', 'hat,,,Red!,,1']);
    await importFile([HEADER, 'hat,Hat,Colour,Red,,1']);
    expect(await variantsOf('hat')).toEqual(['H2', 'hat__red', expect.stringMatching(/^hat__red-/), 'hat__red__2']);
  });

  it('disables a variant that the new options leave behind', async () => {
    await importFile([HEADER, 'cap,Cap,Title,Default Title,,5']);
    await importFile([HEADER, 'cap,Cap,Size,Small,,5', 'cap,,,Large,,6']);
    expect((await asShopper('products/cap')).variants.map(codeIn)).toEqual(['cap__small', 'cap__large']);
    await expect(importFile([HEADER, 'cap,Cap,,,,7'])).rejects.toThrow(
      'row 2: "cap" has several variants in the shop.',
    );
  });

  it('has catalog promotions applied, and does not undo them', async () => {
    await shop.load({
      CatalogPromotion: { sale: { code: 'SALE', name: 'Sale', enabled: true, channels: [{ code: 'WEB' }] } },
      CatalogPromotionScope: {
        bags: { catalogPromotion: '@sale', type: 'for_products', configuration: { products: ['bag'] } },
      },
      CatalogPromotionAction: {
        half: { catalogPromotion: '@sale', type: 'percentage_discount', configuration: { amount: 0.5 } },
      },
    });
    const priced = async (price: number) => {
      const { variants } = await importFile([HEADER, `bag,Bag,,,,${price}`]);
      await shop.jobs.drain();
      return { ...variants, ...(await asShopper('product-variants/bag')) };
    };
    expect(await priced(20)).toMatchObject({ created: 1, price: 1000, originalPrice: 2000 });
    expect(await priced(20)).toMatchObject({ unchanged: 1, price: 1000, originalPrice: 2000 });
    expect(await priced(10)).toMatchObject({ updated: 1, price: 500, originalPrice: 1000 });
  });

  it('lets two imports of one file take turns', async () => {
    const both = await Promise.all([1, 2].map(() => importFile([HEADER, 'twin,Twin,Grain,Oak,,1'])));
    expect(both.map(({ products }) => products.created).sort()).toEqual([0, 1]);
  });

  const many = (name: string, count: number) =>
    Array.from({ length: count }, (_, index) => `${name}-${index},Thing,Size,Small,,1`);

  it('takes as many statements for 500 products as for one', async () => {
    const statements = (name: string, count: number) =>
      shop.countStatements(() => importFile([HEADER, ...many(name, count)]));
    expect(await statements('many', 500)).toBe(await statements('one', 1));
  });

  it('stores nothing when a late row is refused', async () => {
    const before = await rowVersions();
    const progress: number[] = [];
    const refused = importFile([HEADER, ...many('early', 1000), 'kettle,Kettle,,,,1'], {
      onProgress: (done) => progress.push(done),
    });
    await expect(refused).rejects.toThrow('row 1002: "kettle" is the slug of the product KETTLE.');
    expect(progress).toEqual([1000]);
    expect(await rowVersions()).toEqual(before);
  });

  it('asks which tax category is meant when there are several', async () => {
    await shop.load({ TaxCategory: { food: { code: 'FOOD', name: 'Food' } } });
    const tea = [HEADER, 'tea,Tea,,,,€3'];
    await expect(importFile(tea)).rejects.toThrow('--tax-category: GOODS, FOOD.');
    await expect(importFile(tea, { channel: 'APP' })).rejects.toThrow('no channel "APP". Use one of: WEB.');
    const { warnings } = await importFile(tea, { taxCategory: 'FOOD' });
    expect(warnings).toEqual(['The prices are marked €, but were stored as USD without conversion.']);
    expect((await asAdmin('product-variants/tea')).taxCategory).toBe('/api/v2/admin/tax-categories/FOOD');
  });
});
