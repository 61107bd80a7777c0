import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { from, lastValueFrom, type Observable } from 'rxjs';
import type { RequestContext } from '../context/context.js';
import type { Format } from '../formats/format.js';
import type { Entity } from '../model/entity.js';
import { readParameters, refuseUndeclared } from '../parameters/read-parameters.js';
import { Plans } from '../plan/plans.js';
import { readByFields } from '../plan/view.js';
import { Page } from '../read/page.js';
import { Reader } from '../read/reader.js';
import { type Exchange, exchangeOf } from './exchange.js';
import { locationsOf } from './locations.js';

/** Reads the parameters, chooses the plan for the groups, and turns the handler's result into the document that they allow. */
@Injectable()
export class GroupsInterceptor implements NestInterceptor {
  constructor(
    private readonly plans: Plans,
    private readonly reader: Reader,
  ) {}

  intercept(execution: ExecutionContext, next: CallHandler): Observable<unknown> {
    return from(this.run(exchangeOf(execution), next));
  }

  private async run([, , context, format]: Exchange, next: CallHandler): Promise<unknown> {
    const { operation } = context;
    if (operation.query.declared.length > 0) await readParameters(context);
    const plan = (context.plan = this.plans.forRequest(context));
    if (operation.strictParameters) refuseUndeclared(context, plan.view);
    if (operation.method !== 'GET' && context.query.size > 0) {
      for (const { check } of readByFields(plan.view)) check?.(context.query);
    }
    const result = await lastValueFrom<unknown>(next.handle());
    if (!operation.sendsResource) return operation.returns ? result : undefined;
    const isItem = !(result instanceof Page || Array.isArray(result));
    // A handler's entity is sent from memory if it has all that the groups show, and read again otherwise.
    const subject =
      isItem && !plan.isComplete(result as Entity) ? await this.readAgain(context, result as Entity) : result;
    return operation.lifecycle.around('serialize', subject, context, () => serialize(subject, context, format));
  }

  /** What the handler has computed stays. */
  private async readAgain(context: RequestContext, given: Entity): Promise<Entity> {
    if (given.id === undefined) return given;
    const entity = await this.reader.byId(context, given.id);
    for (const { field } of context.plan.view.fields) {
      const isComputed = !(field.column ?? field.relation ?? field.sql ?? field.get ?? field.needs);
      if (isComputed && Object.hasOwn(given, field.property)) entity[field.property] = given[field.property];
    }
    return entity;
  }
}

function serialize(subject: unknown, context: RequestContext, format: Format): unknown {
  if (context.operation.sendsArray && !format.hasEnvelope)
    return (subject as Entity[]).map((entity) => format.item(entity, context));
  if (subject instanceof Page) return format.list(subject as Page<Entity>, context);
  if (Array.isArray(subject)) return format.list(new Page(subject as Entity[]), context);
  void context.reply.headers(locationsOf(subject as Entity, context));
  return format.item(subject as Entity, context);
}
