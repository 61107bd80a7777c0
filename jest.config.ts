/** @jest-config-loader-options {"transpileOnly": true} */
export default {
  roots: ['<rootDir>'],
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/bench'],
  testRegex: 'spec\\.ts$',
  testTimeout: 60_000,
  // The workers share one PostgreSQL, and its 100 connections.
  maxWorkers: 2,
  // Each file leaves its copy of the application in the worker's heap.
  workerIdleMemoryLimit: '1200MB',
  globalSetup: '<rootDir>/test/support/global-setup.cjs',
  globalTeardown: '<rootDir>/test/support/global-teardown.cjs',
  transform: { '\\.[cm]?[tj]s$': '<rootDir>/test/support/transform.cjs' },
  transformIgnorePatterns: [],
  moduleNameMapper: {
    '^#lib/(.*)$': '<rootDir>/libs/$1/src/index.ts',
    '^cartwright-commerce$': '<rootDir>/apps/server/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'],
  },
};
