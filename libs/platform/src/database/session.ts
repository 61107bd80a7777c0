import type { Settings } from '#lib/settings';

/** How connections are set up. Behind PgBouncer nothing outlasts a transaction, so each one sets up its own. */
export class Session {
  /** Runs once on each connection. */
  readonly setUp: string;
  readonly begin: string;

  constructor({ pgBouncer, statementTimeoutSeconds, lockTimeoutSeconds }: Settings) {
    const parameters = [
      // Statements are short: compiling one takes longer than running it.
      'jit = off',
      `statement_timeout = ${statementTimeoutSeconds * 1000}`,
      `lock_timeout = ${lockTimeoutSeconds * 1000}`,
      // Frees the locks of a process that hangs, or whose machine has vanished.
      `idle_in_transaction_session_timeout = ${statementTimeoutSeconds * 1000}`,
    ];
    // PgBouncer carries this one from connection to connection.
    const zone = "SET TimeZone = 'UTC'";
    const lasting = [...parameters, 'plan_cache_mode = force_generic_plan'].map((each) => `SET ${each}`);
    this.setUp = [zone, ...(pgBouncer ? [] : lasting)].join('; ');
    this.begin = ['BEGIN', ...(pgBouncer ? parameters.map((each) => `SET LOCAL ${each}`) : [])].join('; ');
  }
}

/** For a transaction that may rightly take long, or wait long for its turn. */
export const NO_TIMEOUTS =
  'SET LOCAL statement_timeout = 0; SET LOCAL lock_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0';
