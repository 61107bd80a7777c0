import fc from 'fast-check';
import { importCatalogue, readCatalogue } from '#lib/imports';
import { checkOut, succeeded } from '../support/index.js';
import { adminIri } from '../support/paths.js';
import { GERMAN, named, openSearchShop, SEARCH, type SearchShop, shopSelling } from './search-shop.js';

let shop: SearchShop;

const described = (name: string, description: string) => ({ en_US: { name, description } });

beforeAll(async () => {
  const products = {
    P01: { text: described('Mug', '<p class="lead">Goes well with a <b>copper</b> pan &amp; a lid.</p>') },
    P02: { text: 'Ladle', taxons: ['pans'] },
    P03: { text: 'Whisk', variants: [{ price: 700, sku: 'COPPER/88-X' }] },
    P04: { text: 'Copper kettle with a whistle' },
    P05: { text: 'Copper kettle', variants: [{ price: 4000, onHand: 1 }] },
    P06: { text: { en_US: { name: 'Running shoes' }, de_DE: { name: 'Schuhe für Läuferinnen' } } },
    P07: { text: 'Crème brûlée torch' },
    P08: { text: 'Apron', variants: [{ price: 1500, options: ['large'] }] },
    P09: { text: { ru_RU: { name: 'Чайник новый' } } },
    P10: { text: { ja_JP: { name: '赤いガラスの花瓶' } } },
    P11: { text: 'Thermometer' },
    P12: { text: 'Secret kettel', fields: { enabled: false } },
    P13: { text: 'Bargain', fields: { channels: ['@outlet'] } },
    P14: {
      text: 'Tray',
      taxons: ['vault'],
      variants: [{ price: 1, sku: 'WITHDRAWN', options: ['small'], enabled: false }],
    },
    P15: { text: { en_US: { name: 'Bird house' }, de_DE: { name: 'Häuser aus Holz' } } },
  };
  const taxons = {
    Taxon: {
      copper: { code: 'COPPERWARE', parent: '@kitchen' },
      pans: { code: 'PANS', parent: '@copper' },
      vault: { code: 'VAULT', enabled: false },
    },
    TaxonTranslation: {
      ...named('copper', { name: 'Copper', slug: 'copper' }),
      ...named('copper', { name: 'Kupfer', slug: 'kupfer' }, 'de_DE'),
      ...named('pans', { name: 'Saucepans', slug: 'pans' }),
      ...named('vault', { name: 'Vault', slug: 'vault' }),
    },
  };
  shop = await openSearchShop(shopSelling(products, taxons));
});
afterAll(() => shop.close());

it('ranks a name above a SKU and a taxon, and those above a description', async () => {
  expect(await shop.find('copper')).toEqual(['P05', 'P04', 'P02', 'P03', 'P01']);
});

it.each([
  ['every word, in any order', 'whistle copper', ['P04']],
  ['words from different places', 'kitchen ladle', ['P02']],
  ['nothing if a word is missing', 'copper apron', []],
  ['other forms of a word', 'run shoe', ['P06']],
  ['past a stop word', 'the apron', ['P08']],
  ['by a stop word that begins a word', 'the', ['P11']],
  ['an unfinished last word', 'copper ke', ['P05', 'P04']],
  ['an unfinished word that is longer than its stem', 'runni', ['P06']],
  ['without accents or capitals', 'CREME brulee', ['P07']],
  ['with accents that the name lacks, also as separate marks', 'âpro\u0301n', ['P08']],
  ["a product's code", 'p07', ['P07']],
  ["a variant's code", 'P08_0', ['P08']],
  ['a SKU', 'copper/88-x', ['P03']],
  ['a SKU without its separators', 'copper88x', ['P03']],
  ["an option's value", 'large apron', ['P08']],
  ['Cyrillic', 'ЧАЙНИК', ['P09']],
  ['Japanese', '花瓶', ['P10']],
  ['no markup', 'lead', []],
  ["nothing by the menu's root", 'menu', []],
  ['nothing by signs alone', '&!', []],
])('finds %s', async (_, term, codes) => {
  expect(await shop.find(term)).toEqual(codes);
});

it.each([
  ['ketle', ['P05', 'P04']],
  ['kettlle', ['P05', 'P04']],
  ['aporn', ['P08']],
  ['epron', ['P08']],
  ['coper ketle whistel', ['P04']],
  ['termometr', ['P11']],
  ['thermp', ['P11']],
  ['saucpans', ['P02']],
  ['чайнек', ['P09']],
  ['mag', []],
  ['p17', []],
  ['xylophone', []],
])('takes the typo "%s" for %j', async (term, codes) => {
  expect(await shop.find(term)).toEqual(codes);
});

describe('in German', () => {
  it.each([
    ['haus', ['P15']],
    ['hauses holz', ['P15']],
    ['schuh laufer', ['P06']],
    ['Häuser für Holz', ['P15']],
    ['kupfer', ['P02']],
  ])('finds "%s"', async (term, codes) => {
    expect(await shop.find(term, GERMAN)).toEqual(codes);
  });

  it('reads the English text only of products that are shown with it', async () => {
    expect(await shop.find('kettles whistling', GERMAN)).toEqual(['P04']);
    expect(await shop.find('running', GERMAN)).toEqual([]);
    expect(await shop.find('holz')).toEqual([]);
  });
});

describe('what the shop hides', () => {
  it.each(['secret', 'secrte', 'P12', 'bargain', 'withdrawn', 'small', 'vault', 'vaulf'])(
    'is not found by "%s"',
    async (term) => expect(await shop.find(term)).toEqual([]),
  );

  it('does not give itself away by stopping a correction', async () => {
    expect(await shop.find('kettel')).toEqual(['P05', 'P04']);
  });

  it('is found in its own channel', async () => {
    expect(await shop.find('bargain', { host: 'outlet.test' })).toEqual(['P13']);
    expect(await shop.find('kettle', { host: 'outlet.test' })).toEqual([]);
  });
});

describe('a term', () => {
  it.each(["apron' | 'mug", 'apron & !mug', 'mug <-> (apron', "'); drop table product; --"])(
    'is never a query: %s',
    async (term) => expect(await shop.find(term)).toEqual([]),
  );

  it('may be any text', async () => {
    const signs = fc.constantFrom(...'\\\':*&|!()<>%_ \t"aß½ﬃ\u0301\u200d');
    const term = fc.oneof(fc.string({ unit: 'binary', maxLength: 200 }), fc.string({ unit: signs, maxLength: 30 }));
    const property = fc.asyncProperty(term, async (text) => {
      const { status } = await shop.http.get(`${SEARCH}?q=${encodeURIComponent(text)}`);
      expect(status).toBe(text.includes('\0') ? 400 : 200);
    });
    await fc.assert(property, { seed: 1, numRuns: 150, examples: [['ﬃ'.repeat(200)], ['a '.repeat(100)]] });
  });
});

describe('after a write', () => {
  const translate = (path: string, fields: object, translations = path) =>
    succeeded(
      shop.admin.put(adminIri(path), {
        translations: { en_US: { '@id': adminIri(`${translations}/translations/en_US`), ...fields } },
      }),
    );

  it('knows a product by its new name only', async () => {
    await translate('products/P07', { name: 'Blowlamp' });
    expect([await shop.find('blowlamp'), await shop.find('blowlmap'), await shop.find('torch')]).toEqual([
      ['P07'],
      ['P07'],
      [],
    ]);
  });

  it('follows a taxon that is renamed or moved', async () => {
    await translate('taxons/PANS', { name: 'Skillets' }, 'taxon/PANS');
    await succeeded(shop.admin.put(adminIri('taxons/PANS'), { parent: adminIri('taxons/KITCHEN') }));
    expect([await shop.find('skilet'), await shop.find('copper ladle')]).toEqual([['P02'], []]);
  });

  it('takes a description of any size', async () => {
    const words = Array.from({ length: 60_000 }, (_, index) => `w${index}`).join(' ');
    await translate('products/P11', { description: `mercury ${'ж'.repeat(5000)} ${words}` });
    expect(await shop.find('mercury')).toEqual(['P11']);
  });

  it('finds what was imported', async () => {
    const csv = 'Handle,Title,Variant SKU,Variant Price\nsieve,Flour sieve,FS 20/B,4.50\n';
    await importCatalogue(shop.app, await readCatalogue(Buffer.from(csv)), { channel: 'WEB' });
    for (const term of ['flour', 'seive', 'fs 20/b']) {
      expect((await shop.search(`q=${term}`))['hydra:member']).toMatchObject([{ name: 'Flour sieve', minPrice: 450 }]);
    }
  });

  it("shows a catalog promotion's price", async () => {
    const sale = {
      ...{ code: 'SALE', name: 'Sale', channels: [adminIri('channels/WEB')] },
      scopes: [{ type: 'for_products', configuration: { products: ['P08'] } }],
      actions: [{ type: 'percentage_discount', configuration: { amount: 0.5 } }],
    };
    await succeeded(shop.admin.post(adminIri('catalog-promotions'), sale));
    await shop.jobs.drain();
    expect(await shop.search('q=apron')).toMatchObject({
      'hydra:member': [{ minPrice: 750 }],
      facets: { price: { min: 750 } },
    });
  });

  it('counts the stock that an order holds', async () => {
    await checkOut(shop.http, { P05_0: 1 });
    expect(await shop.codes('q=kettle&inStock=true')).toEqual(['P04']);
  });
});

it('looks every kind of text up in its index', async () => {
  const [statement] = await shop.statementsOf(() => shop.find('kettle'));
  const nulls = [...new Set(statement.match(/\$\d+/g))].map(() => 'null');
  const plan = await shop.database.transaction(async ({ manager }) => {
    await manager.query(`set local enable_seqscan = off; prepare search as ${statement}`);
    return JSON.stringify(await manager.query(`explain execute search (${nulls})`));
  });
  const indexes = await shop.database.query<{ name: string }>(
    `select indexname as name from pg_indexes where indexname like 'search%' and indexname <> 'search_word_idx'`,
  );
  expect(indexes).toHaveLength(8);
  expect(indexes.filter(({ name }) => !plan.includes(name))).toEqual([]);
});
