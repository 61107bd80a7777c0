import pg from 'pg';
import { DataSource, type DataSourceOptions } from 'typeorm';
import { type Settings, UserError } from '#lib/settings';
import { migrate, type Migration } from './migrate.js';
import { SnakeCaseNamingStrategy } from './naming-strategy.js';
import { poolOptions } from './pool.js';
import type { StatementObservers } from './statement-observers.js';

const OLDEST_SERVER = 15;

interface Connection {
  url: string;
  settings: Settings;
  migrations: Migration[];
  observers: StatementObservers;
}

export function dataSourceOptions({ url, settings, migrations, observers }: Connection): DataSourceOptions {
  return {
    type: 'postgres',
    driver: pg,
    url,
    poolSize: settings.poolSize,
    applicationName: 'cartwright',
    parseInt8: true,
    namingStrategy: new SnakeCaseNamingStrategy(),
    synchronize: false,
    migrations,
    migrationsTableName: 'migration',
    // This picks gen_random_uuid(), which is built in.
    uuidExtension: 'pgcrypto',
    installExtensions: false,
    extra: poolOptions(settings, observers),
  };
}

export function requireSupportedServer(version: string): void {
  if (parseInt(version, 10) >= OLDEST_SERVER) return;
  throw new UserError(
    `DATABASE_URL leads to PostgreSQL ${version}, but ${OLDEST_SERVER} or later is needed. ` +
      'Upgrade the server, or unset DATABASE_URL to use the embedded one.',
  );
}

/** Connects and migrates, so that no provider ever sees an old schema. */
export async function openDataSource(options: DataSourceOptions): Promise<DataSource> {
  const dataSource = new DataSource(options);
  await dataSource.initialize().catch(explainConnectionError);
  try {
    const [row] = await dataSource.query<{ server_version: string }[]>('SHOW server_version');
    requireSupportedServer(row.server_version);
    await migrate(dataSource);
    return dataSource;
  } catch (error) {
    await dataSource.destroy();
    throw error;
  }
}

function explainConnectionError(error: NodeJS.ErrnoException): never {
  const unreachable = error instanceof pg.DatabaseError || error.code || /connection|SSL|SASL/i.test(error.message);
  if (!unreachable) throw error;
  throw new UserError(
    `Cannot connect to PostgreSQL: ${error.message || error.code}. Check DATABASE_URL, and that the server is running.`,
    { cause: error },
  );
}
