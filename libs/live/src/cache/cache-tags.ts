import { AsyncLocalStorage } from 'node:async_hooks';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyReply, FastifyRequest, onRequestHookHandler, onSendHookHandler } from 'fastify';
import { ApiModels, isShared, onOperationRoutes, Plans, Reader, serverOf } from '#lib/api';
import { Database } from '#lib/platform';
import { Settings } from '#lib/settings';
import { Tables } from '../changes/tables.js';

/** An answer that took longer could reach the cache after the last purge of what it shows. */
export const SLOWEST_SHARED_MS = 3000;
/** Raised by every change of the settings that processes keep in memory. */
const SNAPSHOT = 'snapshot_version';
const LONGEST_PATH = 500;

interface Reading {
  readonly began: number;
  readonly tables: Set<string>;
}

export const tagOf = (table: string): string => `table:${table}`;

/**
 * Tags each public answer with the tables that its statements read. That holds for filters, `include`, search and a
 * plugin's own SQL alike, and also for the rows that an answer lacks so far.
 */
@Injectable()
export class CacheTags implements OnModuleInit, OnApplicationBootstrap, OnModuleDestroy {
  /** Empty while there is no cache to purge. */
  readonly watched = new Set<string>();
  private readonly current = new AsyncLocalStorage<Reading>();
  private readonly readings = new WeakMap<FastifyRequest, Reading>();

  constructor(
    private readonly host: HttpAdapterHost,
    private readonly models: ApiModels,
    private readonly plans: Plans,
    private readonly reader: Reader,
    private readonly tables: Tables,
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    if (this.settings.purgeUrls.length === 0 || !serverOf(this.host)) return;
    this.watched.add(SNAPSHOT);
    for (const operation of this.models.operations.filter(isShared)) {
      const { model, provider, handler, route } = operation;
      // The variables of a path that own code answers need not be properties.
      const hasStatement = model.entity && !((provider ?? handler) && route.variables.length > 0);
      const read = hasStatement ? this.tables.readBy(this.plans.of(operation)) : [];
      for (const table of [model.entity?.tableName ?? [], read, this.tables.around(model)].flat())
        this.watched.add(table);
    }

    this.database.onStatement((text) => {
      const reading = this.current.getStore();
      if (reading) for (const table of this.tables.namedIn(text)) reading.tables.add(table);
    });
    onOperationRoutes(this.host, (route, operation) => {
      if (!isShared(operation)) return;
      route.onRequest = [route.onRequest ?? [], this.begin].flat();
      route.onSend = [route.onSend ?? [], this.finish].flat();
    });
  }

  /** A replica that is behind would fill the cache with what has just been purged. */
  onApplicationBootstrap(): void {
    if (this.watched.size > 0) this.reader.replicated.clear();
  }

  onModuleDestroy(): void {
    this.current.disable();
  }

  private readonly begin: onRequestHookHandler = (request, _reply, done) => {
    const reading = { began: performance.now(), tables: new Set([SNAPSHOT]) };
    this.readings.set(request, reading);
    this.current.run(reading, done);
  };

  private readonly finish: onSendHookHandler = (request, reply, body, done) => {
    const reading = this.readings.get(request);
    if (reading && String(reply.getHeader('cache-control')).startsWith('public')) this.tag(reply, reading);
    done(null, body);
  };

  private tag(reply: FastifyReply, { began, tables }: Reading): void {
    const isSure = performance.now() - began < SLOWEST_SHARED_MS && [...tables].every((each) => this.watched.has(each));
    if (!isSure) return void reply.header('cache-control', 'private, no-cache');
    const path = reply.request.url.split('?', 1)[0].slice(0, LONGEST_PATH).replaceAll(',', '%2C');
    void reply.header('cache-tags', [path, ...[...tables].map(tagOf)].join());
  }
}
