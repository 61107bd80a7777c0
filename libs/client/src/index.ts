export { ApiFailure, dataOf, type Violation } from './answers.js';
export { type CartwrightClient, type ClientOptions, createClient } from './create-client.js';
export type { Body, Including, Member, Result } from './operation-types.js';
export type { components, operations, paths } from './schema.js';
