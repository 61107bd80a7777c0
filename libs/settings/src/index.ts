export { type Environment, loadSettings } from './load-settings.js';
export { type Limits, type LogLevel, Settings } from './settings.js';
export { UserError } from './user-error.js';
