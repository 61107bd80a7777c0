export { type Answer, HttpClient } from './http-client.js';
export * from './shop.js';
export { runSql } from './sql.js';
export { startApp, type TestApp } from './start-app.js';
export * from './steps.js';
export { createTestDatabase } from './test-database.js';
