// Compares the built server's operations with a description of Sylius's. Operations and parameters of our own are allowed.
// Usage: node test/oracles/operations.mjs FILE, where FILE is the contract's operations.json.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createContext, loadSettings } from '../../dist/apps/server/src/index.js';
import { writableFields } from '../../dist/libs/api/src/input/renames.js';
import { Plans } from '../../dist/libs/api/src/plan/plans.js';
import { ApiModels, OpenApi } from '#lib/api';

const REVIEWS = ['returns lacks reviews[]@', 'returns adds reviews[]{}'];

/** Where we differ on purpose: the operation, the aspect, and what we have there instead. */
const DELIBERATE = {
  // The description lists IRIs, but Sylius's own responses hold objects with an `@id` and a `@type`.
  sylius_api_shop_product_get: REVIEWS,
  sylius_api_shop_product_get_collection: REVIEWS,
  // A redirect to an item's IRI carries the item as well.
  sylius_api_shop_product_get_by_slug: ['body is true, not false'],
};

/** `images[]{id owner@}` gives `images[]{}`, `images.id` and `images.owner@`. */
function parseFields(text = '') {
  const fields = [];
  const above = [];
  for (const [token, name, marks] of text.matchAll(/(\w+)((?:\[\]|<\w+>)?[@{]?)|\}/g)) {
    if (token === '}') above.pop();
    else fields.push([...above, name].join('.') + marks.replace('{', '{}'));
    if (marks?.endsWith('{')) above.push(name);
  }
  return fields;
}

function marksOf({ relation, keyBy }, embedded) {
  return relation ? (keyBy ? `<${keyBy}>` : relation.many ? '[]' : '') + (embedded ? '{}' : '@') : '';
}

/** An optional field that is not expected is our own, and absent from the responses that Sylius could give. */
function shownFields({ fields }, expected, prefix = '') {
  return fields.flatMap(({ field, embedded }) => {
    const text = prefix + field.name + marksOf(field, embedded);
    if (field.optional && !expected.includes(text)) return [];
    return [text, ...(embedded ? shownFields(embedded, expected, `${prefix}${field.name}.`) : [])];
  });
}

/** The same for a handler's own JSON, by its schema. */
function schemaFields({ properties = {} }, prefix = '') {
  return Object.entries(properties).flatMap(([name, given]) => {
    if (name.startsWith('@')) return [];
    const schema = given.oneOf?.[0] ?? given;
    const one = schema.items ?? schema;
    const marks = (schema.items ? '[]' : '') + (one.properties ? '{}' : one.format === 'iri-reference' ? '@' : '');
    return [prefix + name + marks, ...schemaFields(one, `${prefix}${name}.`)];
  });
}

const topLevel = (fields) => fields.filter((field) => !field.includes('.')).map((field) => /^\w+/.exec(field)[0]);

const equal = (expected, actual) =>
  JSON.stringify(expected) === JSON.stringify(actual)
    ? []
    : [`is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`];
const atLeast = (expected, actual) => expected.filter((each) => !actual.includes(each)).map((each) => `lacks ${each}`);
const sameSet = (expected, actual) => [
  ...atLeast(expected, actual),
  ...actual.filter((each) => !expected.includes(each)).map((each) => `adds ${each}`),
];

function differences(expected, operation, view, documented) {
  const { access, section, command, model, writeGroups, sendsResource } = operation;
  const parameters = documented.parameters.map(({ name }) => name);
  const accepted = writableFields(command ?? model, operation);
  const returned = parseFields(expected.returns);
  const input = operation.uploads ? {} : (expected.input ?? {});
  return {
    method: equal(expected.method, operation.method),
    path: equal(expected.path, operation.route.template),
    access: equal(expected.access, access === 'public' ? access : section === 'shop' ? 'shop user' : 'admin'),
    status: equal(expected.status, operation.status),
    body: equal(Boolean(expected.returns ?? expected.response), sendsResource || Boolean(operation.returns)),
    groups: expected.returns && sameSet(expected.normalizationGroups, operation.groups),
    writeGroups: expected.writes && sameSet(expected.denormalizationGroups, writeGroups),
    returns:
      expected.returns &&
      sameSet(returned, operation.returns ? schemaFields(operation.returns) : shownFields(view, returned)),
    writes: atLeast(
      [...topLevel(parseFields(expected.writes)), ...Object.keys(input)],
      accepted.map(({ name }) => name),
    ),
    required:
      expected.command &&
      sameSet(
        Object.keys(input).filter((name) => input[name].required),
        accepted.filter(({ required }) => required).map(({ name }) => name),
      ),
    upload: equal(expected.contentType === 'multipart/form-data', Boolean(operation.uploads)),
    parameters: atLeast(Object.keys({ ...expected.filters, ...expected.query }), parameters),
    filterIds: atLeast(
      expected.filterIds ?? [],
      operation.filters.map(({ id }) => id),
    ),
    pagination: 'pagination' in expected && equal(expected.pagination, operation.pagination !== false),
    skipNull: equal(Boolean(expected.skipNull), Boolean(operation.skipNull)),
  };
}

function problemsOf(expected, app, paths) {
  const operation = app.get(ApiModels).operations.find(({ name }) => name === expected.name);
  if (!operation) return [`${expected.method} ${expected.path} is not registered under this name`];
  // OpenAPI takes paths that differ only in the names of their variables to be one path.
  const shapeOf = (path) => path.replace(/\{\w+\}/g, '{}');
  const path = Object.keys(paths).find((each) => shapeOf(each) === shapeOf(operation.route.template));
  const documented = paths[path]?.[operation.method.toLowerCase()];
  if (documented?.operationId !== operation.name) return ['not in the OpenAPI document'];
  const found = Object.entries(differences(expected, operation, app.get(Plans).of(operation).view, documented));
  return found
    .flatMap(([aspect, problems]) => (problems || []).map((problem) => `${aspect} ${problem}`))
    .filter((problem) => !DELIBERATE[expected.name]?.includes(problem));
}

const [file] = process.argv.slice(2);
if (!file || !existsSync(file)) {
  console.error('Usage: node test/oracles/operations.mjs FILE, where FILE is operations.json');
  process.exit(2);
}

const { operations } = JSON.parse(readFileSync(file, 'utf8'));
const dataDir = mkdtempSync(join(tmpdir(), 'cartwright-operations-'));
let failed = 0;
let app;
try {
  app = await createContext({ settings: loadSettings({ CARTWRIGHT_DATA_DIR: dataDir }) });
  const { paths } = await app.get(OpenApi).document();
  for (const expected of operations) {
    const problems = problemsOf(expected, app, paths);
    if (problems.length === 0) continue;
    failed++;
    console.log(`FAIL ${expected.name}: ${problems.join('; ')}`);
  }
} finally {
  await app?.close();
  rmSync(dataDir, { recursive: true, force: true });
}
console.log(`${operations.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || operations.length === 0 ? 1 : 0;
