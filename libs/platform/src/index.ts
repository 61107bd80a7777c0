export { Database } from './database/database.js';
export type { Migration } from './database/migrate.js';
export { SnakeCaseNamingStrategy } from './database/naming-strategy.js';
export type { Queryable, Transaction } from './database/queryable.js';
export { PlatformModule, type PlatformOptions } from './platform.module.js';
export { type Environment, loadSettings } from './settings/load-settings.js';
export { type Limits, type LogLevel, Settings } from './settings/settings.js';
export { UserError } from './user-error.js';
