import { Global, Module } from '@nestjs/common';
import { APP_FILTER, DiscoveryModule } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ContextSources } from './context/context-sources.js';
import { Formats } from './formats/formats.js';
import { Suffixes } from './formats/suffixes.js';
import { ErrorFilter } from './http/error.filter.js';
import { Handlers } from './http/handlers.js';
import { OperationRunner } from './http/operation-runner.js';
import { Router } from './http/router.js';
import { IdempotencyKey } from './idempotency/idempotency-key.entity.js';
import { Idempotency } from './idempotency/idempotency.js';
import { ApiModels } from './model/api-models.js';
import { Plans } from './plan/plans.js';
import { Finder } from './read/finder.js';
import { Reader } from './read/reader.js';
import { SnapshotVersion } from './snapshot/snapshot-version.entity.js';
import { Snapshots } from './snapshot/snapshots.js';
import { Crud } from './write/crud.js';
import { Hooks } from './write/hooks.js';
import { ApiConfig } from './config/api-config.js';
import { Definitions } from './model/definitions.js';
import { ResponseHeaders } from './caching/response-headers.js';
import { ConfiguredController } from './http/configured.controller.js';
import { WriteQueue } from './state/queue.js';

const services = [
  ApiConfig,
  ApiModels,
  ContextSources,
  Crud,
  Definitions,
  Finder,
  Formats,
  OperationRunner,
  Plans,
  Reader,
  Snapshots,
];

/** The resource kernel. It finds the resource controllers and hooks of every other module. */
@Global()
@Module({
  imports: [DiscoveryModule, TypeOrmModule.forFeature([IdempotencyKey, SnapshotVersion])],
  controllers: [ConfiguredController],
  providers: [
    ...services,
    Handlers,
    Hooks,
    Idempotency,
    ResponseHeaders,
    Router,
    Suffixes,
    WriteQueue,
    { provide: APP_FILTER, useClass: ErrorFilter },
  ],
  exports: services,
})
export class ApiModule {}
