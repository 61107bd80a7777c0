import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { from, lastValueFrom, type Observable } from 'rxjs';
import type { RequestContext } from '../context/context.js';
import type { Entity } from '../model/entity.js';
import { Plans } from '../plan/plans.js';
import { readByFields } from '../plan/view.js';
import { Page } from '../read/page.js';
import { Reader } from '../read/reader.js';
import { type Exchange, exchangeOf } from './exchange.js';

/** Chooses the plan for the operation's groups, and turns the handler's result into the document that they allow. */
@Injectable()
export class GroupsInterceptor implements NestInterceptor {
  constructor(
    private readonly plans: Plans,
    private readonly reader: Reader,
  ) {}

  intercept(execution: ExecutionContext, next: CallHandler): Observable<unknown> {
    return from(this.run(exchangeOf(execution), next));
  }

  private async run([, reply, context, format]: Exchange, next: CallHandler): Promise<unknown> {
    const { operation } = context;
    const plan = (context.plan = this.plans.forRequest(operation, context.query));
    if (operation.method !== 'GET' && context.query.size > 0) {
      for (const { check } of readByFields(plan.view)) check?.(context.query);
    }
    const result = await lastValueFrom<unknown>(next.handle());
    if (!operation.sendsResource) return operation.returns ? result : undefined;
    if (operation.sendsArray) return (result as Entity[]).map((entity) => format.item(entity, context));
    if (result instanceof Page) return format.list(result as Page<Entity>, context);
    if (Array.isArray(result)) return format.list(new Page(result as Entity[]), context);

    // A handler's entity is sent from memory if it has all that the groups show, and read again otherwise.
    const given = result as Entity;
    const entity = plan.isComplete(given) ? given : await this.reader.byId(context, given.id);
    void reply.headers(locationsOf(entity, context));
    return format.item(entity, context);
  }
}

function locationsOf(entity: Entity, { operation, section, request }: RequestContext): Record<string, string> {
  const { method, status, model } = operation;
  const iri = method === 'GET' && status !== 301 ? undefined : model.iri[section]?.of(entity);
  if (iri === undefined) return {};
  if (status === 301) return { location: request.url.replace(/^[^?]*/, () => iri) };
  return status === 201 ? { location: iri, 'content-location': iri } : { 'content-location': iri };
}
