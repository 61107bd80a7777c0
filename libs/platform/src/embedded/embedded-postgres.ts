import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import pg from 'pg';
import { UserError } from '#lib/settings';
import { Cluster } from './cluster.js';

const LEASE = "hashtext('cartwright:embedded')";
const ATTEMPTS = 40;
const CANNOT_CONNECT_NOW = '57P03';

/**
 * One process's use of the server in a data directory. Each user holds a shared advisory lock, which PostgreSQL drops
 * however the process ends; whoever leaves and can then take the lock alone was the last, and stops the server.
 */
export class EmbeddedPostgres {
  url = '';
  private lease?: pg.Client;
  private recovery?: Promise<void>;
  private released = false;
  private readonly logger = new Logger('PostgreSQL');

  private constructor(private readonly cluster: Cluster) {}

  /** Joins the running server, or starts it. */
  static async acquire(dataDir: string): Promise<EmbeddedPostgres> {
    try {
      const postgres = new EmbeddedPostgres(new Cluster(dataDir));
      await postgres.cluster.create();
      await postgres.join();
      return postgres;
    } catch (cause) {
      if (cause instanceof UserError) throw cause;
      throw new UserError(
        `The embedded PostgreSQL cannot start in ${dataDir}: ${(cause as Error).message.trim()}\n` +
          'Put that right, choose another CARTWRIGHT_DATA_DIR, or set DATABASE_URL.',
        { cause },
      );
    }
  }

  async release(): Promise<void> {
    if (this.released) return;
    this.released = true;
    await this.recovery;
    const lease = this.lease;
    if (!lease) return;
    try {
      await lease.query(`SELECT pg_advisory_unlock_shared(${LEASE})`);
      const { rows } = await lease.query<{ last: boolean }>(`SELECT pg_try_advisory_lock(${LEASE}) AS last`);
      if (rows[0].last) await this.cluster.stop();
    } catch (error) {
      this.logger.warn(`The embedded server may still be running: ${(error as Error).message}`);
    } finally {
      await lease.end();
    }
  }

  /** Tries again while another process starts or stops the server, or a killed one's children wind down. */
  private async join(): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      // Another process's start takes the port for a moment. A new port is of no use to a process that has its URL.
      const mayMove = !this.url && attempt > ATTEMPTS / 2;
      try {
        return await this.takeLease((await this.cluster.runningPort()) ?? (await this.cluster.start({ mayMove })));
      } catch (cause) {
        const { code, message } = cause as { code?: string; message: string };
        const patience = code === CANNOT_CONNECT_NOW ? ATTEMPTS * 10 : ATTEMPTS;
        if (attempt >= patience) {
          throw new Error(`${message}\n${this.cluster.log} ends:\n${this.cluster.lastLogLines()}`, { cause });
        }
        await sleep(150);
      }
    }
  }

  private async takeLease(port: number): Promise<void> {
    const url = this.cluster.url(port);
    const lease = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
    lease.on('error', () => {});
    try {
      await lease.connect();
      await lease.query(`SELECT pg_advisory_lock_shared(${LEASE})`);
    } catch (error) {
      await lease.end();
      throw error;
    }
    if (this.url && this.url !== url) this.logger.error('The embedded server has a new port. Restart this process.');
    this.url = url;
    this.lease = lease;
    lease.once('end', () => this.recover());
  }

  private recover(): void {
    this.lease = undefined;
    if (this.released) return;
    this.logger.warn('The embedded server went away; starting it again.');
    this.recovery = this.join().catch((error: Error) => {
      this.logger.error(error.message);
      setTimeout(() => this.recover(), 5000).unref();
    });
  }
}
