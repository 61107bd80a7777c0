import { type DynamicModule, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { dataSourceOptions, openDataSource } from './database/data-source.js';
import { Database } from './database/database.js';
import type { Migration } from './database/migrate.js';
import { StatementObservers } from './database/statement-observers.js';
import { Settings } from './settings/settings.js';

export interface PlatformOptions {
  settings: Settings;
  migrations: Migration[];
}

@Module({})
export class PlatformModule {
  static forRoot({ settings, migrations }: PlatformOptions): DynamicModule {
    const observers = new StatementObservers();
    return {
      module: PlatformModule,
      global: true,
      imports: [
        TypeOrmModule.forRootAsync({
          useFactory: () => ({
            ...dataSourceOptions({ url: settings.databaseUrl!, poolSize: settings.poolSize, migrations, observers }),
            autoLoadEntities: true,
            toRetry: () => false,
          }),
          dataSourceFactory: (options) => openDataSource(options!),
        }),
      ],
      providers: [
        { provide: Settings, useValue: settings },
        { provide: StatementObservers, useValue: observers },
        Database,
      ],
      exports: [Settings, Database],
    };
  }
}
