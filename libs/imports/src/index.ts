export { seedDemoShop } from './demo/demo-shop.js';
export { type FixtureGraph, FixtureError } from './fixtures/fixture-graph.js';
export { type FixtureKeys, storeFixtures } from './fixtures/store-fixtures.js';
export { checkLogin, randomPassword, saveAdministrator } from './setup/administrator.js';
export { ensureChannel, lockSetup } from './setup/first-channel.js';
