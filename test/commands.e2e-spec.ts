import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { runCommandLine } from '../apps/server/src/command-line.js';
import { signInAdmin, startApp, type TestApp } from './support/index.js';

let shop: TestApp;
beforeAll(async () => {
  shop = await startApp();
});
afterAll(() => shop.close());
afterEach(() => jest.restoreAllMocks());

/** Runs a command on the test's database. */
async function cartwright(args: string[], env: Record<string, string> = {}) {
  const { databaseUrl, dataDir, configDir } = shop.settings;
  jest.replaceProperty(process, 'env', {
    DATABASE_URL: databaseUrl,
    CARTWRIGHT_DATA_DIR: dataDir,
    CARTWRIGHT_CONFIG_DIR: configDir,
    ...env,
  });
  const spies = (['log', 'error'] as const).map((method) =>
    jest.spyOn(console, method).mockClear().mockImplementation(),
  );
  const status = await runCommandLine(args);
  const [stdout, stderr] = spies.map(({ mock }) => mock.calls.join('\n').replaceAll(`${dataDir}/`, ''));
  return { status, stdout, stderr };
}

function file(name: string, content: string | Buffer) {
  writeFileSync(join(shop.settings.dataDir, name), content);
  return join(shop.settings.dataDir, name);
}

describe('cartwright import', () => {
  const goods = () => file('goods.csv', 'Handle,Title,Variant Price,Cost per item\nmug,Mug,1200.50,3\npen,Pen,2,1\n');

  it('leaves even a new database empty in a dry run', async () => {
    const { status, stdout } = await cartwright(['import', goods(), '--dry-run']);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^Dry run: nothing was changed.*\n.*2 new/)]);
    expect(await shop.database.query('select from channel union all select from product')).toEqual([]);
  });

  it('prints a summary', async () => {
    expect((await cartwright(['import', goods()])).stdout.split('\n')).toEqual([
      'Imported goods.csv into the channel WEB.',
      '  Products       2 (2 new, 0 updated, 0 unchanged)',
      '  Variants       2 (2 new, 0 updated, 0 unchanged)',
      '  Image URLs     0',
      '  Sum of prices  1,202.50 USD',
      'Columns not imported: Cost per item.',
      expect.stringMatching(/^Nothing is taxed yet\./),
    ]);
    expect((await shop.http.get('/api/v2/shop/product-variants/mug')).body.price).toBe(120_050);
  });

  it('prints JSON, and progress apart from it on a terminal', async () => {
    const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
    const { isTTY } = process.stderr;
    process.stderr.isTTY = true;
    const { stdout } = await cartwright(['import', goods(), '--json']).finally(() => (process.stderr.isTTY = isTTY));
    expect(JSON.parse(stdout)).toMatchObject({ variants: { created: 0, updated: 0, unchanged: 2 }, priceSum: 120_250 });
    expect(write).toHaveBeenCalledWith(expect.stringContaining('Importing: 2 of 2 variants'));
  });

  it('names the file, row and cause of each mistake', async () => {
    expect(
      await cartwright(['import', file('bad.csv', 'Handle,Title,Variant Price\na,Cup,free\nb,Jug,1\n,Pot,2\n')]),
    ).toEqual({
      status: 1,
      stdout: '',
      stderr:
        'bad.csv: row 2, column "Variant Price": "free" is not a number.\n' +
        'bad.csv: row 4, column "Handle": every row needs the handle of its product.',
    });
  });

  it('refuses a file that is missing or too large', async () => {
    expect(await cartwright(['import', 'none.csv'])).toMatchObject({
      status: 1,
      stderr: 'none.csv: there is no such file.',
    });
    const { stderr } = await cartwright(['import', goods()], { CARTWRIGHT_MAX_IMPORT_SIZE: '10' });
    expect(stderr).toMatch(/^goods.csv: the file is larger than 10 bytes/);
  });
});

describe('cartwright fixtures', () => {
  it('stores YAML as Windows saves it, with references to new and to stored objects', async () => {
    const yaml = `\ufeffTaxon:\n  cafe: { code: CAFE, parent: { code: category } }\nTaxonTranslation:\n  text: { translatable: '@cafe', locale: en_US, name: Café, slug: cafe }`;
    const { stdout } = await cartwright([
      'fixtures',
      file('menu.yaml', Buffer.from(yaml.replaceAll('\n', '\r\n'), 'utf16le')),
    ]);
    expect(stdout).toBe('Stored from menu.yaml: 1 Taxon, 1 TaxonTranslation.');
    expect((await shop.http.get('/api/v2/shop/taxons')).body['hydra:member']).toMatchObject([{ name: 'Café' }]);
  });

  it.each([
    ['{"Currency": {\n"a": {"code": "EUR"}', /line 2/],
    ['{"Currency": {"a": {"code": "EUR"},\n"a": {"code": "GBP"}}}', /unique at line 2/],
    ['{"Curency": {"a": {}}}', /unknown class "Curency"; did you mean "Currency"\?/],
    ['{"Currency": {"a": {"cod": "EUR"}}}', /Currency\.a: unknown field "cod"; did you mean "code"\?/],
    ['{"Currency": {"a": {"code": 978}}}', /Currency\.a\.code: give text\./],
    ['{"Currency": {"a": {}}}', /Currency\.a: "code" is missing\./],
    ['{"Taxon": {"a": {"code": "A", "parent": "@b"}}}', /Taxon\.a\.parent: unknown Taxon "b"/],
    ['{"Currency": {"a": {"code": "EUR"}, "b": {"code": "USD"}}}', /a row of currency: .*\(USD\) already exists/],
    ['', /Give an object of classes/],
  ])('stores nothing of %j', async (content, cause) => {
    const { status, stderr } = await cartwright(['fixtures', file('bad.json', content)]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^bad\\.json: .*${cause.source}.*$`))]);
    expect(await shop.database.query('select code from currency')).toEqual([{ code: 'USD' }]);
  });
});

describe('cartwright admin', () => {
  const email = 'owner@example.com';
  const pipe = (text: string) => jest.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([text]) as never);

  it('creates an administrator, and later replaces the password and ends the old sign-in', async () => {
    const [, password] = /shown only once\): (\S+)/.exec((await cartwright(['admin', email])).stdout)!;
    const first = await signInAdmin(shop.http, { email, password });
    expect((await first.get('/api/v2/admin/products')).status).toBe(200);

    pipe('a new password\r\n');
    const { stdout } = await cartwright(['admin', 'Owner@example.com', '--password-stdin']);
    expect(stdout).toBe('Owner@example.com has a new password, and is signed out everywhere.');
    expect((await first.get('/api/v2/admin/products')).status).toBe(401);
    const second = await signInAdmin(shop.http, { email, password: 'a new password' });
    expect((await second.get('/api/v2/admin/products')).status).toBe(200);
  });

  it('refuses a short password, and what is not an e-mail address', async () => {
    pipe('short');
    const short = await cartwright(['admin', email, '--password-stdin']);
    expect(short).toMatchObject({ status: 1, stderr: 'The password must be 8 to 254 characters long.' });
    expect((await cartwright(['admin', 'owner'])).stderr).toBe('EMAIL must be an e-mail address, but is "owner".');
  });
});
