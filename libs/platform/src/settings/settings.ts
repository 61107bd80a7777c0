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

  /** Unset, PostgreSQL is embedded. */
  readonly databaseUrl!: string | undefined;
  readonly poolSize!: number;
  readonly dataDir!: string;
  readonly configDir!: string;
  readonly runJobs!: boolean;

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

  readonly limits!: Limits;

  constructor(values: Settings) {
    Object.freeze(Object.assign(this, values));
  }
}
