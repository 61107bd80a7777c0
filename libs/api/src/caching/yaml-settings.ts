import {
  either,
  flag,
  integer,
  type NameOf,
  settingsOf,
  type SettingTable,
  text,
} from '../config/schema/value-schemas.js';
import { listOf } from '../declare/json-schemas.js';
import type { JsonSchema } from '../declare/types.js';
import type { CacheHeaders, Deprecation, MercureOptions } from './declarations.js';

const cacheHeaders: SettingTable<CacheHeaders> = {
  public: [flag, 'Lets shared caches keep anonymous answers.'],
  maxAge: [integer(0), 'The seconds that a client may keep an answer.'],
  sharedMaxAge: [integer(0), 'The seconds that a shared cache may keep it.'],
  staleWhileRevalidate: [integer(0), 'The seconds that it may be served stale while a new one is fetched.'],
  staleIfError: [integer(0), 'The seconds that it may be served stale while the server fails.'],
  vary: [listOf(text), 'More request headers that the answer depends on.'],
  etag: [flag, 'False sends no ETag.'],
};

const deprecation: SettingTable<Deprecation> = {
  since: [text, 'A date such as 2030-01-31.'],
  link: [text, 'The URL of a page that says more.'],
};

const mercure = (nameOf: NameOf): SettingTable<MercureOptions> => ({
  private: [flag, 'Sends updates only to subscribers with a token.'],
  topics: [listOf(text), "The topics of each update besides the item's IRI."],
  groups: [listOf(nameOf('group')), "The groups that are published. Defaults to those of the item's GET."],
  type: [text, 'The name of the server-sent event.'],
  retry: [integer(0), 'The milliseconds that a subscriber waits before it connects again.'],
});

export const cacheHeadersSchema = settingsOf(cacheHeaders);
export const deprecationSchema = settingsOf(deprecation, ['since']);
export const mercureSchema = (nameOf: NameOf): JsonSchema => either(flag, settingsOf(mercure(nameOf)));
