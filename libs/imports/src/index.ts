export { type FixtureGraph, FixtureError } from './fixtures/fixture-graph.js';
export { type FixtureKeys, storeFixtures } from './fixtures/store-fixtures.js';
