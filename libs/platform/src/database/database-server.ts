import type { Settings } from '#lib/settings';
import { EmbeddedPostgres } from '../embedded/embedded-postgres.js';

/** The PostgreSQL that the settings ask for: the one at `DATABASE_URL`, or the embedded one, started on first use. */
export class DatabaseServer {
  private embedded?: Promise<EmbeddedPostgres>;

  constructor(private readonly settings: Settings) {}

  async url(): Promise<string> {
    if (this.settings.databaseUrl) return this.settings.databaseUrl;
    this.embedded ??= EmbeddedPostgres.acquire(this.settings.dataDir);
    return (await this.embedded).url;
  }

  async release(): Promise<void> {
    const embedded = await this.embedded?.catch(() => undefined);
    await embedded?.release();
  }
}
