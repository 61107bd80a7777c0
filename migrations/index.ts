import type { Migration } from '#lib/platform';
import { Schema1797858000000 } from './1797858000000-Schema.js';
import { Counters1797858000001 } from './1797858000001-Counters.js';
import { SharedParts1797862271330 } from './1797862271330-SharedParts.js';
import { GatewaySecrets1797862405164 } from './1797862405164-GatewaySecrets.js';
import { Accounts1797871387267 } from './1797871387267-Accounts.js';
import { Catalogue1797871413694 } from './1797871413694-Catalogue.js';
import { DisabledProducts1797871629024 } from './1797871629024-DisabledProducts.js';
import { Refunds1797873049072 } from './1797873049072-Refunds.js';
import { Webhooks1797873085381 } from './1797873085381-Webhooks.js';
import { WatchWebhookEndpoints1797873085382 } from './1797873085382-WatchWebhookEndpoints.js';
import { Search1797873300000 } from './1797873300000-Search.js';
import { PaymentFunds1797874118380 } from './1797874118380-PaymentFunds.js';
import { IdempotencyKeys1797874510520 } from './1797874510520-IdempotencyKeys.js';
import { ChangeLogs1797876600000 } from './1797876600000-ChangeLogs.js';
import { Imports1797876864119 } from './1797876864119-Imports.js';

/** Oldest first. `npm run migration:generate -- Name` writes this file from the folder's contents. */
export const migrations: Migration[] = [
  Schema1797858000000,
  Counters1797858000001,
  SharedParts1797862271330,
  GatewaySecrets1797862405164,
  Accounts1797871387267,
  Catalogue1797871413694,
  DisabledProducts1797871629024,
  Refunds1797873049072,
  Webhooks1797873085381,
  WatchWebhookEndpoints1797873085382,
  Search1797873300000,
  PaymentFunds1797874118380,
  IdempotencyKeys1797874510520,
  ChangeLogs1797876600000,
  Imports1797876864119,
];
