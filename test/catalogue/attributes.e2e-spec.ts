import { succeeded } from '../support/index.js';
import { ADMIN_API } from '../support/paths.js';
import { type Catalogue, inEnglish, openCatalogue, outcome, reason } from './catalogue.js';

let shop: Catalogue;
const choices = { wool: { en_US: 'Wool', de_DE: 'Wolle' }, silk: { en_US: 'Silk' }, hemp: { en_US: 'Hemp' } };
const CONFIGURATIONS: Record<string, object> = {
  text: { min: 2, max: 5 },
  select: { choices, multiple: true, max: 2 },
};

const define = (code: string, type: string, configuration: unknown = {}) =>
  shop.admin.post(`${ADMIN_API}/product-attributes`, { code, type, configuration, ...inEnglish({ name: code }) });
const entry = (code: string, value: unknown, localeCode?: string) => ({
  attribute: `${ADMIN_API}/product-attributes/${code}`,
  value,
  localeCode,
});
const give = (...attributes: object[]) => shop.admin.put(`${ADMIN_API}/products/KETTLE`, { attributes });

beforeAll(async () => {
  shop = await openCatalogue();
  for (const type of ['text', 'textarea', 'checkbox', 'integer', 'percent', 'date', 'datetime', 'select']) {
    await succeeded(define(type, type, CONFIGURATIONS[type]));
  }
  await succeeded(define('single', 'select', { choices }));
});
afterAll(() => shop.close());

it.each([
  ['text', '12', '12'],
  ['textarea', 'A long story', 'A long story'],
  ['checkbox', false, false],
  ['integer', -3, -3],
  ['integer', null, null],
  ['percent', 0.25, 0.25],
  ['date', '2026-03-01T00:30:00+02:00', '2026-03-01'],
  ['datetime', '2026-03-01T00:30:00+02:00', '2026-02-28 22:30:00'],
  ['select', ['wool', 'silk'], ['Wool', 'Silk']],
])('shows the %s value %j as %j, and takes that back', async (code, value, shown) => {
  const { attributes } = await succeeded(give(entry(code, value)));
  expect(attributes).toMatchObject([{ value: shown }]);
  expect((await succeeded(give(...attributes))).attributes).toEqual(attributes);
});

it.each([
  ['text', 12],
  ['text', 'a'],
  ['text', 'abcdef'],
  ['checkbox', 'true'],
  ['integer', 1.5],
  ['percent', '0.5'],
  ['date', '2026-02-30'],
  ['datetime', {}],
  ['select', 'wool'],
  ['select', ['constructor']],
  ['select', ['wool', 'silk', 'hemp']],
  ['single', ['wool', 'silk']],
])('refuses the %s value %j', async (code, value) => {
  expect(outcome(await give(entry(code, value)))).toEqual([422, 'attributes[0].value']);
});

it('takes one value for each attribute and locale', async () => {
  const both = await succeeded(give(entry('select', ['wool'], 'en_US'), entry('select', ['wool'], 'de_DE')));
  expect(both.attributes).toMatchObject([{ value: ['Wool'] }, { value: ['Wolle'] }]);
  expect(outcome(await give(entry('integer', 1), entry('integer', 2)))).toEqual([422, 'attributes[1].attribute']);
  expect(outcome(await give(entry('integer', 1, 'nowhere')))).toEqual([422, 'attributes[0].localeCode']);
  expect(outcome(await give({ value: 1 }))).toEqual([422, 'attributes[0].attribute']);
});

it.each([
  ['colour', {}, 'type'],
  ['text', [1], 'configuration'],
  ['text', { min: 3, max: 2 }, ''],
  ['text', { min: 'few' }, ''],
  ['select', { choices: 'wool' }, ''],
  ['select', { choices: { wool: 'Wool' } }, ''],
  ['select', { choices, max: 2 }, ''],
  ['select', { choices, multiple: true, min: 4 }, ''],
])('refuses an attribute of type %s with the configuration %j', async (type, configuration, path) => {
  expect(outcome(await define('odd', type, configuration))).toEqual([422, path]);
});

it('removes a choice only if no product has it', async () => {
  await succeeded(give(entry('single', ['silk'])));
  const keep = (kept: object) =>
    shop.admin.put(`${ADMIN_API}/product-attributes/single`, { configuration: { choices: kept } });
  expect(reason(await keep({ wool: choices.wool }))).toContain('KETTLE');
  expect((await keep({ silk: choices.silk })).status).toBe(200);
});
