import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { allows, denied } from '../access/access.js';
import type { RequestContext } from '../context/context.js';
import { ContextSources } from '../context/context-sources.js';
import { conflict } from '../errors/api-error.js';
import { collectParameters } from '../parameters/read-parameters.js';
import { Snapshots, StaleSnapshotError } from '../snapshot/snapshots.js';
import { contextOf } from './exchange.js';

const ATTEMPTS = 10;

/** Finds a request's caller, channel and locale, and checks access. On a stale snapshot it starts the request again. */
@Injectable()
export class SectionInterceptor implements NestInterceptor {
  constructor(
    private readonly sources: ContextSources,
    private readonly snapshots: Snapshots,
  ) {}

  intercept(execution: ExecutionContext, next: CallHandler): Observable<unknown> {
    return from(this.run(contextOf(execution), next));
  }

  private async run(context: RequestContext, next: CallHandler): Promise<unknown> {
    const { operation, request } = context;
    if (request.headers.authorization !== undefined) await this.sources.authenticate(context);
    if (operation.callerGuard) collectParameters(context);
    // A rule may ask for the channel, so it waits until that is known.
    if (!operation.callerGuard && !allows(operation, context)) throw denied(context);

    const verifies = operation.verifiesSnapshot ?? operation.method === 'GET';
    let held = verifies ? this.snapshots.current : undefined;
    if (held) this.sources.place(context, held);
    // Another process may just have made the channel for this host.
    if (context.section === 'shop' && !context.channel) held = undefined;
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      if (!held || attempt > 1) this.sources.place(context, await this.snapshots.fresh());
      if (operation.callerGuard && !allows(operation, context)) throw denied(context);
      try {
        return await lastValueFrom<unknown>(next.handle());
      } catch (error) {
        if (!(error instanceof StaleSnapshotError)) throw error;
      }
    }
    throw conflict("The shop's settings are changing. Nothing was saved; try again.");
  }
}
