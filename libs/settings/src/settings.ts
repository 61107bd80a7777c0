export type LogLevel = 'silent' | 'error' | 'warn' | 'info' | 'debug';

export interface Limits {
  readonly unitsPerLine: number;
  readonly linesPerCart: number;
  readonly bodyBytes: number;
  readonly nesting: number;
  readonly imageBytes: number;
  readonly importBytes: number;
  readonly includeDepth: number;
  readonly pageSize: number;
  /** The most units or unit adjustments that a response lists inline. */
  readonly inlineUnits: number;
}

/** What the environment says, checked. `loadSettings` makes it; inject it by class. */
export class Settings {
  readonly host!: string;
  readonly port!: number;
  /** Where clients reach this server, without a trailing slash. Unset, a request's own origin serves. */
  readonly publicUrl!: string | undefined;
  /** The base of links in mail, without a trailing slash. */
  readonly storefrontUrl!: string | undefined;
  readonly corsOrigins!: '*' | string[];
  readonly trustProxy!: boolean | string[];
  readonly logLevel!: LogLevel;
  /** Unset, a terminal gets text and anything else JSON. */
  readonly logFormat!: 'json' | 'text' | undefined;
  /** Unset, no metrics are gathered. */
  readonly metricsPort!: number | undefined;
  readonly metricsHost!: string;
  readonly requestTimeoutSeconds!: number;
  readonly idempotencyKeySeconds!: number;

  /** Unset, PostgreSQL is embedded. */
  readonly databaseUrl!: string | undefined;
  readonly replicaUrls!: string[];
  readonly replicaLagSeconds!: number;
  /** The URLs lead to a pooler in transaction mode. */
  readonly pgBouncer!: boolean;
  readonly poolSize!: number;
  /** While this many statements wait for a connection, new requests are refused. */
  readonly poolQueue!: number;
  readonly poolTimeoutSeconds!: number;
  /** With 0, which only commands have, there is no limit. */
  readonly statementTimeoutSeconds!: number;
  readonly lockTimeoutSeconds!: number;
  readonly dataDir!: string;
  readonly configDir!: string;
  readonly runJobs!: boolean;
  /** A claim that is not renewed for this long belongs to a dead process, and its job is handed out again. */
  readonly jobClaimSeconds!: number;

  /** Unset, mail is written to files in the data directory. */
  readonly smtpUrl!: string | undefined;
  readonly mailFrom!: string;

  readonly secret!: string | undefined;
  readonly adminEmail!: string | undefined;
  readonly adminPassword!: string | undefined;
  readonly passwordMinLength!: number;
  readonly accessTokenSeconds!: number;
  readonly refreshTokenSeconds!: number;
  readonly passwordResetTokenSeconds!: number;
  readonly throttling!: boolean;

  readonly taxByShippingAddress!: boolean;
  readonly cartExpirySeconds!: number;
  readonly unpaidOrderExpirySeconds!: number;

  /** Where Stripe's SDK sends its calls, secret key included. */
  readonly stripeUrl!: string;
  /** The addresses beyond the public internet that webhooks may go to: none, all, or these. */
  readonly webhookPrivateTargets!: boolean | string[];
  readonly webhookTimeoutSeconds!: number;
  readonly webhookLogSeconds!: number;

  /** The caches in front of the server, each of which is told of changes. */
  readonly purgeUrls!: string[];
  /** The hub that live updates are posted to. Unset, the server is its own hub. */
  readonly mercureUrl!: string | undefined;
  /** Where subscribers reach that hub, if not at `mercureUrl`. */
  readonly mercurePublicUrl!: string | undefined;
  readonly mercureSecret!: string | undefined;
  readonly mercureHistorySeconds!: number;
  readonly mercureSubscribers!: number;

  readonly graphql!: {
    readonly enabled: boolean;
    readonly maxDepth: number;
    readonly maxCost: number;
    readonly maxTokens: number;
    /** Stands for the dots of a filter's path in the name of its argument. */
    readonly nestingSeparator: '_' | '__';
  };

  readonly limits!: Limits;

  constructor(values: Settings) {
    Object.freeze(Object.assign(this, values));
  }
}
