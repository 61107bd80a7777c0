import { resolve } from 'node:path';
import { UserError } from './user-error.js';
import * as is from './parsers.js';
import { Settings } from './settings.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Reads the settings, and reports every bad value at once. An empty variable counts as unset. */
export function loadSettings(env: Environment): Settings {
  const problems: string[] = [];

  function read<Value>(name: string, parser: is.Parser<Value>): Value | undefined {
    const text = env[name];
    if (!text) return undefined;
    const value = parser.parse(text);
    if (value === undefined) {
      const given = parser.confidential ? '' : `, but is ${JSON.stringify(text)}`;
      problems.push(`${name} must be ${parser.expected}${given}.`);
    }
    return value;
  }

  const [KB, HOUR, DAY] = [1024, 3600, 86_400];
  const settings = new Settings({
    host: read('HOST', is.text) ?? '127.0.0.1',
    port: read('PORT', is.integer(0, 65_535)) ?? 3000,
    publicUrl: read('CARTWRIGHT_PUBLIC_URL', is.baseUrl),
    storefrontUrl: read('CARTWRIGHT_STOREFRONT_URL', is.baseUrl),
    corsOrigins: read('CARTWRIGHT_CORS_ORIGINS', is.origins) ?? '*',
    trustProxy: read('CARTWRIGHT_TRUST_PROXY', is.proxies) ?? false,
    logLevel: read('CARTWRIGHT_LOG_LEVEL', is.oneOf('silent', 'error', 'warn', 'info', 'debug')) ?? 'warn',
    logFormat: read('CARTWRIGHT_LOG_FORMAT', is.oneOf('json', 'text')),
    metricsPort: read('CARTWRIGHT_METRICS_PORT', is.integer(0, 65_535)),
    metricsHost: read('CARTWRIGHT_METRICS_HOST', is.text) ?? '127.0.0.1',
    requestTimeoutSeconds: read('CARTWRIGHT_REQUEST_TIMEOUT', is.timeout()) ?? 60,
    idempotencyKeySeconds: read('CARTWRIGHT_IDEMPOTENCY_KEY_LIFETIME', is.seconds) ?? DAY,

    databaseUrl: read('DATABASE_URL', is.serviceUrl('postgres', 'postgresql')),
    replicaUrls: read('DATABASE_REPLICA_URLS', is.listOf(is.serviceUrl('postgres', 'postgresql'))) ?? [],
    replicaLagSeconds: read('CARTWRIGHT_REPLICA_LAG', is.timeout(2)) ?? 5,
    pgBouncer: read('CARTWRIGHT_PGBOUNCER', is.flag) ?? false,
    poolSize: read('CARTWRIGHT_POOL_SIZE', is.integer(2, 1000)) ?? 10,
    poolQueue: read('CARTWRIGHT_POOL_QUEUE', is.integer(1)) ?? 1000,
    poolTimeoutSeconds: read('CARTWRIGHT_POOL_TIMEOUT', is.timeout()) ?? 15,
    statementTimeoutSeconds: read('CARTWRIGHT_STATEMENT_TIMEOUT', is.timeout()) ?? 30,
    lockTimeoutSeconds: read('CARTWRIGHT_LOCK_TIMEOUT', is.timeout()) ?? 10,
    dataDir: resolve(read('CARTWRIGHT_DATA_DIR', is.text) ?? '.data'),
    configDir: resolve(read('CARTWRIGHT_CONFIG_DIR', is.text) ?? 'config'),
    runJobs: read('CARTWRIGHT_RUN_JOBS', is.flag) ?? true,
    jobClaimSeconds: read('CARTWRIGHT_JOB_CLAIM', is.timeout(3)) ?? 45,

    smtpUrl: read('SMTP_URL', is.serviceUrl('smtp', 'smtps')),
    mailFrom: read('CARTWRIGHT_MAIL_FROM', is.mailbox) ?? 'Cartwright <no-reply@localhost>',

    secret: read('CARTWRIGHT_SECRET', is.confidential(32)),
    adminEmail: read('CARTWRIGHT_ADMIN_EMAIL', is.text),
    adminPassword: read('CARTWRIGHT_ADMIN_PASSWORD', is.text),
    passwordMinLength: read('CARTWRIGHT_PASSWORD_MIN_LENGTH', is.integer(1, 254)) ?? 8,
    accessTokenSeconds: read('CARTWRIGHT_ACCESS_TOKEN_LIFETIME', is.seconds) ?? HOUR,
    refreshTokenSeconds: read('CARTWRIGHT_REFRESH_TOKEN_LIFETIME', is.seconds) ?? 30 * DAY,
    passwordResetTokenSeconds: read('CARTWRIGHT_PASSWORD_RESET_LIFETIME', is.seconds) ?? DAY,
    throttling: read('CARTWRIGHT_THROTTLING', is.flag) ?? true,

    taxByShippingAddress: read('CARTWRIGHT_TAX_BY_SHIPPING_ADDRESS', is.flag) ?? false,
    cartExpirySeconds: read('CARTWRIGHT_CART_EXPIRY', is.seconds) ?? 2 * DAY,
    unpaidOrderExpirySeconds: read('CARTWRIGHT_UNPAID_ORDER_EXPIRY', is.seconds) ?? 5 * DAY,

    stripeUrl: read('CARTWRIGHT_STRIPE_URL', is.baseUrl) ?? 'https://api.stripe.com',
    webhookPrivateTargets: read('CARTWRIGHT_WEBHOOK_PRIVATE_TARGETS', is.proxies) ?? false,
    webhookTimeoutSeconds: read('CARTWRIGHT_WEBHOOK_TIMEOUT', is.seconds) ?? 15,
    webhookLogSeconds: read('CARTWRIGHT_WEBHOOK_LOG_LIFETIME', is.seconds) ?? 30 * DAY,

    purgeUrls: read('CARTWRIGHT_PURGE_URLS', is.listOf(is.baseUrl)) ?? [],
    mercureUrl: read('CARTWRIGHT_MERCURE_URL', is.baseUrl),
    mercurePublicUrl: read('CARTWRIGHT_MERCURE_PUBLIC_URL', is.baseUrl),
    mercureSecret: read('CARTWRIGHT_MERCURE_SECRET', is.confidential(32)),
    mercureHistorySeconds: read('CARTWRIGHT_MERCURE_HISTORY', is.seconds) ?? HOUR,
    mercureSubscribers: read('CARTWRIGHT_MERCURE_SUBSCRIBERS', is.integer(1)) ?? 2000,

    graphql: Object.freeze({
      enabled: read('CARTWRIGHT_GRAPHQL', is.flag) ?? true,
      maxDepth: read('CARTWRIGHT_GRAPHQL_MAX_DEPTH', is.integer(1, 100)) ?? 20,
      maxCost: read('CARTWRIGHT_GRAPHQL_MAX_COST', is.integer(1, 2000)) ?? 500,
      maxTokens: read('CARTWRIGHT_GRAPHQL_MAX_TOKENS', is.integer(1, 100_000)) ?? 10_000,
      nestingSeparator: read('CARTWRIGHT_GRAPHQL_NESTING_SEPARATOR', is.oneOf('_', '__')) ?? '_',
    }),

    limits: Object.freeze({
      unitsPerLine: read('CARTWRIGHT_MAX_UNITS_PER_LINE', is.integer(1)) ?? 1_000_000,
      linesPerCart: read('CARTWRIGHT_MAX_LINES_PER_CART', is.integer(1)) ?? 2000,
      bodyBytes: read('CARTWRIGHT_MAX_BODY_SIZE', is.bytes) ?? KB * KB,
      nesting: read('CARTWRIGHT_MAX_NESTING', is.integer(1, 1000)) ?? 32,
      imageBytes: read('CARTWRIGHT_MAX_IMAGE_SIZE', is.bytes) ?? 10 * KB * KB,
      importBytes: read('CARTWRIGHT_MAX_IMPORT_SIZE', is.bytes) ?? 200 * KB * KB,
      includeDepth: read('CARTWRIGHT_MAX_INCLUDE_DEPTH', is.integer(0, 10)) ?? 3,
      pageSize: read('CARTWRIGHT_MAX_PAGE_SIZE', is.integer(1)) ?? 500,
      inlineUnits: read('CARTWRIGHT_MAX_INLINE_UNITS', is.integer(1)) ?? 1000,
    }),
  });
  if (problems.length > 0) throw new UserError(problems.join('\n'));
  return settings;
}
