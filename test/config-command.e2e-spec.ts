import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DiscoveryService } from '@nestjs/core';
import { Ajv, type ValidateFunction } from 'ajv';
import { parse } from 'yaml';
import { Definitions } from '#lib/api';
import { runCommandLine } from '../apps/server/src/command-line.js';
import { ApiConfig, Module, Product, searchFilter } from '../apps/server/src/index.js';
import { startApp, type TestApp } from './support/index.js';

@Module({})
class Plugin {
  constructor(api: ApiConfig) {
    api.define('filter', 'app.code', searchFilter('app.code', { code: 'exact' }));
    api.resource(Product, { description: 'Something to sell.' });
  }
}

// Every command here runs beside this application, on its database.
let running: TestApp;
beforeAll(async () => {
  running = await startApp();
});
afterAll(() => running.close());
afterEach(() => jest.restoreAllMocks());

function save(files: Record<string, string>) {
  const folder = join(running.settings.configDir, 'api');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

async function cartwright(args: string[], files: Record<string, string> = {}) {
  const { databaseUrl, dataDir, configDir } = running.settings;
  const folder = save(files);
  const env = { DATABASE_URL: databaseUrl, CARTWRIGHT_DATA_DIR: dataDir, CARTWRIGHT_CONFIG_DIR: configDir };
  jest.replaceProperty(process, 'env', env);
  const spies = (['log', 'error'] as const).map((method) =>
    jest.spyOn(console, method).mockClear().mockImplementation(),
  );
  const status = await runCommandLine(args, { plugins: [Plugin] });
  const [stdout, stderr] = spies.map(({ mock }) => mock.calls.join('\n').replaceAll(`${folder}/`, ''));
  return { status, stdout, stderr };
}

const LIST = 'sylius_api_shop_product_get_collection';
const inList = (line: string) => `Product:\n  operations:\n    ${LIST}:\n      ${line}\n`;
const files = {
  'a.yaml': `${inList('filters: [app.code]')}    sylius_api_shop_product_get_by_slug (unset): ~\n`,
  'b.yaml': `Product:
  iri: /products/{code}
  fields:
    options: { name: optionValues }
    description:
      removeGroups: ['sylius:shop:product:show']
`,
};

describe('cartwright config show', () => {
  it('prints the merged definition as YAML, with the origin of each change', async () => {
    const { stdout } = await cartwright(['config', 'show', 'Product'], files);
    const shown = parse(stdout);
    expect(Object.keys(shown)).toEqual(['Product']);
    expect(shown.Product.operations[LIST]).toMatchObject({
      path: '/shop/products',
      controller: '<ShopProductController>',
    });
    expect(shown.Product.operations[LIST].filters.length).toBeGreaterThan(1);
    expect(stdout).toContain('- app.code # a.yaml:4\n');
    expect(stdout).toContain('name: optionValues # b.yaml:4\n');
    expect(stdout).toMatch(/description: Something to sell\. # test\/config-command\.e2e-spec\.ts:\d+\n/);
    expect(stdout).toContain('# a.yaml:5: Product.operations.sylius_api_shop_product_get_by_slug is removed');
  });

  it('lists only the changes', async () => {
    expect((await cartwright(['config', 'show', '--changes'], files)).stdout.split('\n')).toEqual([
      `a.yaml:4: Product.operations.${LIST}.filters gains "app.code"`,
      'a.yaml:5: Product.operations.sylius_api_shop_product_get_by_slug is removed',
      'b.yaml:4: Product.fields.options.name is "optionValues"',
      'b.yaml:6: Product.fields.description.groups loses "sylius:shop:product:show"',
      expect.stringContaining('Product.description is "Something to sell."'),
    ]);
  });

  it('names the nearest resource', async () => {
    const { status, stderr } = await cartwright(['config', 'show', 'product']);
    expect([status, stderr]).toEqual([1, 'unknown resource "product"; did you mean "Product"?']);
  });
});

describe('cartwright config check', () => {
  it('passes sound files', async () => {
    expect(await cartwright(['config', 'check'], files)).toMatchObject({ status: 0, stderr: '' });
  });

  it.each([
    ['filter', 'filters:\n        - app.cod', /^a\.yaml:5: .*unknown filter "app.cod"; did you mean "app.code"/],
    ['property', 'order: { cod: ASC }', /^a\.yaml:4: .*"cod".*did you mean "code"/],
  ])('refuses a wrong %s, which only compiling an operation shows', async (_, line, message) => {
    const { status, stderr } = await cartwright(['config', 'check'], { 'a.yaml': inList(line) });
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });
});

describe('merging the files', () => {
  it.each([
    ['key', inList('fliters: []'), 'a.yaml:4: unknown setting "fliters"; did you mean "filters"?'],
    ['resource', '# ours\nproduct: ~', 'a.yaml:2: unknown resource or setting "product"; did you mean "Product"?'],
    ['field', 'Product:\n  fields:\n    cod: { name: a }', 'a.yaml:3: unknown field "cod"; did you mean "code"?'],
    [
      'group',
      "Product:\n  fields:\n    enabled:\n      groups: ['sylius:shop:product:shw']",
      'a.yaml:4: unknown group "sylius:shop:product:shw"; did you mean "sylius:shop:product:show"? No operation uses it.',
    ],
    [
      'operation',
      `Product:\n  operations:\n    ${LIST}s: { iriOnly: true }`,
      `a.yaml:3: unknown operation "${LIST}s"; did you mean "${LIST}"?`,
    ],
  ])('refuses a wrong %s with its line and the nearest name', (_, text, message) => {
    const folder = save({ 'a.yaml': text });
    const { app, database, settings } = running;
    const api = new ApiConfig();
    new Plugin(api);
    const definitions = new Definitions(api, database.dataSource, app.get(DiscoveryService), settings);
    expect(() => definitions.operations).toThrow(`${folder}/${message}`);
  });
});

describe('cartwright config schema', () => {
  let printed: string;
  let accepts: ValidateFunction;
  beforeAll(async () => {
    printed = (await cartwright(['config', 'schema'])).stdout;
    accepts = new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } }).compile(JSON.parse(printed));
  });

  it('accepts sound files', () => {
    expect(Object.values(files).map((text) => accepts(parse(text)))).toEqual([true, true]);
  });

  it('refuses a hook, a resource or a key that this shop does not have', () => {
    const texts = [inList('hooks: [app.none]'), 'Prodct: ~', inList('fliters: []')];
    expect(texts.map((text) => accepts(parse(text)))).toEqual([false, false, false]);
  });

  it("offers the plugins' filters", () => {
    expect(JSON.parse(printed).definitions.filterName.enum).toContain('app.code');
  });

  it("offers a resource's operations and fields, also with (unset)", () => {
    const { operations, fields } = JSON.parse(printed).definitions.Product.allOf[1].properties;
    expect(Object.keys({ ...operations.properties, ...fields.properties })).toEqual(
      expect.arrayContaining([LIST, `${LIST} (unset)`, 'mainTaxon']),
    );
  });
});

describe('cartwright init', () => {
  const folder = () => join(running.settings.dataDir, 'My Shop');

  it('writes a shop that depends on the copy that wrote it', async () => {
    expect((await cartwright(['init', folder()])).status).toBe(0);
    const { name, dependencies } = JSON.parse(readFileSync(join(folder(), 'package.json'), 'utf8'));
    const source = resolve(folder(), dependencies['cartwright-commerce'].replace('file:', ''));
    expect([name, source]).toEqual(['my-shop', join(import.meta.dirname, '..')]);
    expect(['src/main.ts', '.gitignore'].map((file) => existsSync(join(folder(), file)))).toEqual([true, true]);
  });

  it('overwrites nothing', async () => {
    const { status, stderr } = await cartwright(['init', running.settings.dataDir]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('Name a new or an empty folder.')]);
  });
});

describe('cartwright migrate --generate', () => {
  const generate = (name: string) => cartwright(['migrate', '--generate', name, '--folder', running.settings.dataDir]);

  it('takes only a name that can be a class', async () => {
    expect((await generate('../add-note')).stderr).toContain('Name the migration in letters');
  });

  it('refuses while the build lacks the latest migration, which it would write again', async () => {
    writeFileSync(join(running.settings.dataDir, '1800000000000-AddNote.ts'), '');
    expect((await generate('AddMore')).stderr).toMatch(/^1800000000000-AddNote\.ts is not among .* build the shop/);
  });
});
