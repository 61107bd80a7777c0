import { Injectable, Logger, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import pg from 'pg';
import { Settings } from '#lib/settings';
import { Database } from './database.js';
import { isRefusal, poolOptions, queryPool } from './pool.js';
import { PreparedStatements } from './prepared-statements.js';

const CHECK_MS = 1000;
const INT8 = pg.types.builtins.INT8;

const types: pg.CustomTypesConfig = {
  getTypeParser: (oid, format): unknown => (oid === INT8 ? Number : pg.types.getTypeParser(oid, format)),
};

interface Replica {
  readonly host: string;
  readonly pool: pg.Pool;
  /** It has all that the primary had at this time, by `performance.now()`. */
  completeAt: number;
  isChecking: boolean;
  /** What the log last said of it. */
  wasUsed?: boolean;
}

/** The read replicas. One is used only while it is known to be at most `replicaLagSeconds` behind. */
@Injectable()
export class Replicas implements OnApplicationBootstrap, OnApplicationShutdown {
  private readonly all: Replica[];
  private readonly statements: PreparedStatements;
  private readonly logger = new Logger('Replicas');
  /** The primary's recent positions in its log, oldest first. */
  private marks: { at: number; position: string }[] = [];
  private timer?: NodeJS.Timeout;
  private turn = 0;

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
  ) {
    this.statements = PreparedStatements.for(settings);
    this.all = settings.replicaUrls.map((connectionString) => {
      // A replica that hangs must fail in time for the primary to answer instead.
      const patience = settings.replicaLagSeconds * 1000;
      const pool = new pg.Pool({
        ...poolOptions(settings),
        ...{ connectionString, max: settings.poolSize, application_name: 'cartwright', types },
        ...{ connectionTimeoutMillis: patience, query_timeout: patience },
      }).on('error', () => {});
      const host = URL.parse(connectionString)?.host ?? 'a socket';
      return { host, pool, completeAt: -Infinity, isChecking: false };
    });
  }

  /** How many can take reads now. */
  get inUse(): number {
    return this.all.length === 0 ? 0 : this.usable().length;
  }

  /** Undefined if no replica can answer, and then the primary must. */
  async query<Row>(text: string, values?: unknown[]): Promise<Row[] | undefined> {
    const usable = this.usable();
    if (usable.length === 0) return undefined;
    const replica = usable[this.turn++ % usable.length];
    try {
      return await queryPool<Row>(replica.pool, this.statements.statement(text, values));
    } catch (error) {
      // A statement that was refused, perhaps for a conflict with replication, says nothing against the replica.
      if (!isRefusal(error)) replica.completeAt = -Infinity;
      return undefined;
    }
  }

  onApplicationBootstrap(): void {
    if (this.all.length === 0) return;
    this.timer = setInterval(() => void this.checkAll(), CHECK_MS).unref();
    void this.checkAll();
  }

  async onApplicationShutdown(): Promise<void> {
    clearInterval(this.timer);
    await Promise.all(this.all.map(({ pool }) => pool.end()));
  }

  private oldestAllowed(): number {
    return performance.now() - this.settings.replicaLagSeconds * 1000;
  }

  private usable(): Replica[] {
    const oldest = this.oldestAllowed();
    return this.all.filter(({ completeAt }) => completeAt > oldest);
  }

  private async checkAll(): Promise<void> {
    const at = performance.now();
    const now = await this.database
      .query<{ position: string }>('SELECT pg_current_wal_lsn() AS position')
      .catch(() => []);
    this.marks = [
      ...this.marks.filter((mark) => mark.at > this.oldestAllowed()),
      ...now.map((row) => ({ at, ...row })),
    ];
    await Promise.all(this.all.filter(({ isChecking }) => !isChecking).map((replica) => this.check(replica)));
  }

  private async check(replica: Replica): Promise<void> {
    const { marks } = this;
    let cause = 'it is too far behind, or is not a standby';
    replica.isChecking = true;
    try {
      const [{ reached }] = await queryPool<{ reached: number }>(replica.pool, {
        text: `SELECT count(*) AS reached FROM unnest($1::pg_lsn[]) mark
          WHERE pg_is_in_recovery() AND mark <= pg_last_wal_replay_lsn()`,
        values: [marks.map(({ position }) => position)],
      });
      if (reached > 0) replica.completeAt = marks[reached - 1].at;
    } catch (error) {
      replica.completeAt = -Infinity;
      cause = (error as Error).message || 'it cannot be reached';
    }
    replica.isChecking = false;
    const isUsed = replica.completeAt > this.oldestAllowed();
    if (isUsed === replica.wasUsed) return;
    replica.wasUsed = isUsed;
    if (isUsed) this.logger.log(`The replica at ${replica.host} takes reads.`);
    else this.logger.warn(`The replica at ${replica.host} takes no reads for now: ${cause}.`);
  }
}
