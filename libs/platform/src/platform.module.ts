import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Settings } from '#lib/settings';
import { dataSourceOptions, openDataSource } from './database/data-source.js';
import { DatabaseServer } from './database/database-server.js';
import { Database } from './database/database.js';
import type { Migration } from './database/migrate.js';
import { Replicas } from './database/replicas.js';
import { StatementObservers } from './database/statement-observers.js';
import { Files } from './files/files.js';
import { HealthController } from './health/health.controller.js';
import { Jobs } from './jobs/jobs.js';
import { Mailer } from './mail/mailer.js';
import { Metrics } from './metrics/metrics.js';
import { Secrets } from './secrets/secrets.js';
import { StoredSecret } from './secrets/stored-secret.entity.js';

export interface PlatformOptions {
  settings: Settings;
  migrations: Migration[];
  /** Pass one to be able to release it when the start fails, as Nest then runs no shutdown hook. */
  server?: DatabaseServer;
}

@Module({})
export class PlatformModule implements OnApplicationShutdown {
  constructor(
    private readonly database: Database,
    private readonly server: DatabaseServer,
  ) {}

  static forRoot({ settings, migrations, server = new DatabaseServer(settings) }: PlatformOptions): DynamicModule {
    const observers = new StatementObservers();
    return {
      module: PlatformModule,
      global: true,
      imports: [
        TypeOrmModule.forRootAsync({
          useFactory: async () => ({
            ...dataSourceOptions({ url: await server.url(), settings, migrations, observers }),
            autoLoadEntities: true,
            toRetry: () => false,
          }),
          dataSourceFactory: (options) => openDataSource(options!),
        }),
        TypeOrmModule.forFeature([StoredSecret]),
      ],
      controllers: [HealthController],
      providers: [
        { provide: Settings, useValue: settings },
        { provide: DatabaseServer, useValue: server },
        { provide: StatementObservers, useValue: observers },
        { provide: Secrets, useFactory: (database: Database) => Secrets.load(settings, database), inject: [Database] },
        Database,
        Files,
        Jobs,
        Mailer,
        Metrics,
        Replicas,
      ],
      exports: [Settings, Database, DatabaseServer, Files, Jobs, Mailer, Metrics, Replicas, Secrets],
    };
  }

  /** Nest shuts global modules down last. The pool closes before the server under it stops. */
  async onApplicationShutdown(): Promise<void> {
    if (this.database.dataSource.isInitialized) await this.database.dataSource.destroy();
    await this.server.release();
  }
}
