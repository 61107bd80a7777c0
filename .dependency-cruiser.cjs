// What each lib may import: the libs of the rows below its own.
const rows = [
  ['imports', 'schema-org'],
  ['orders'],
  ['reviews', 'promotions', 'search'],
  ['products', 'customers', 'administrators'],
  ['shipping', 'payments'],
  ['taxation'],
  ['channels', 'auth'],
  ['graphql', 'live'],
  ['api', 'pricing'],
  ['platform', 'client'],
  ['settings'],
];

const inLibs = (names) => `^libs/(${names.join('|')})/`;
const TESTS = 'spec\\.ts$|/testing/';
const LIGHT = '^libs/settings/|^apps/server/src/(main|command-line|commands/|migrations/migration-folder)';

module.exports = {
  forbidden: [
    ...rows.map((row, index) => ({
      name: 'only-rows-below',
      comment: 'A lib imports only from lower rows. Let the higher lib extend the lower one instead.',
      severity: 'error',
      from: { path: inLibs(row) },
      to: { path: inLibs(rows.slice(0, index + 1).flat()), pathNot: '^libs/$1/' },
    })),
    {
      name: 'lib-has-a-row',
      comment: 'Give the new lib its row in this file.',
      severity: 'error',
      from: { path: '^libs/', pathNot: inLibs(rows.flat()) },
      to: {},
    },
    {
      name: 'libs-know-no-app',
      severity: 'error',
      from: { path: '^libs/', pathNot: TESTS },
      to: { path: '^(apps|migrations|test|bench|scripts)/' },
    },
    {
      name: 'through-the-index',
      comment: 'Import another lib as #lib/NAME.',
      severity: 'error',
      from: { path: '^((?:libs|apps)/[^/]+|migrations)/' },
      to: { path: '^libs/', pathNot: ['^$1/', '^libs/[^/]+/src/index\\.ts$'] },
    },
    {
      name: 'pricing-is-pure',
      comment: 'Pricing knows no framework, no database and no other lib.',
      severity: 'error',
      from: { path: '^libs/pricing/', pathNot: TESTS },
      to: { pathNot: '^libs/pricing/', dependencyTypesNot: ['core'] },
    },
    {
      name: 'commands-start-light',
      comment: 'Help and refusals do not wait for the application to load. Use `await import()` in the command.',
      severity: 'error',
      from: { path: LIGHT, pathNot: TESTS },
      to: { pathNot: LIGHT, dependencyTypesNot: ['core', 'type-only', 'dynamic-import'] },
    },
    {
      name: 'no-circular',
      comment: 'Only entities may refer to each other, which they do through functions that run later.',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { pathNot: '\\.entity\\.ts$', dependencyTypesNot: ['type-only'] } },
    },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
    {
      name: 'only-declared-packages',
      comment: 'An installed server has only the packages under "dependencies". The browser apps are bundled.',
      severity: 'error',
      from: { pathNot: [TESTS, '^apps/(?!server/)'] },
      to: { dependencyTypes: ['npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['type-only', 'npm'] },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    preserveSymlinks: true,
    // Without `source`, #lib/* would resolve into dist/ and every rule above would pass.
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['source', 'import', 'node', 'default'] },
  },
};
