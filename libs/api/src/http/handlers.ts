import { Injectable } from '@nestjs/common';
import { ROUTE_ARGS_METADATA, RouteParamtypes } from '@nestjs/common/internal';
import { ExternalContextCreator } from '@nestjs/core';
import type { RequestContext } from '../context/context.js';
import { CommandReader } from '../input/command-reader.js';
import { ApiModels } from '../model/api-models.js';
import type { OperationModel } from '../model/operation-model.js';
import { Reader } from '../read/reader.js';
import { Crud } from '../write/crud.js';
import type { Exchange } from './exchange.js';

export type Handler = (...exchange: Exchange) => Promise<unknown>;

/** Wraps each operation's method, or the built-in CRUD, in the guards, interceptors and pipes that Nest knows of. */
@Injectable()
export class Handlers {
  constructor(
    private readonly nest: ExternalContextCreator,
    private readonly models: ApiModels,
    private readonly reader: Reader,
    private readonly crud: Crud,
  ) {}

  of(operation: OperationModel): Handler {
    const controller = operation.controller as Record<string, Handler>;
    const { handler = operation.name } = operation;
    const builtIn: Handler = (_request, _reply, context) => this.builtIn(context);
    const parameters = { exchangeKeyForValue: this.parameter.bind(this) };
    const options = { guards: true, interceptors: true, filters: false };
    const method = operation.handler ? controller[handler] : builtIn;
    return this.nest.create(
      controller,
      method as never,
      handler,
      ROUTE_ARGS_METADATA,
      parameters,
      undefined,
      undefined,
      options,
    );
  }

  private builtIn(context: RequestContext): Promise<unknown> {
    switch (context.operation.kind) {
      case 'list':
        return this.reader.list(context);
      case 'get':
        return this.reader.item(context);
      case 'post':
        return this.crud.create(context);
      case 'put':
      case 'patch':
        return this.crud.update(context);
      case 'delete':
        return this.crud.delete(context);
    }
  }

  private parameter(type: RouteParamtypes, name: unknown, [request, , context]: Exchange): unknown {
    const { command } = context.operation;
    switch (type) {
      case RouteParamtypes.BODY:
        return command ? new CommandReader(this.models, context).read(command) : context.body;
      case RouteParamtypes.PARAM:
        return typeof name === 'string' ? context.variables[name] : context.variables;
      case RouteParamtypes.QUERY:
        return typeof name === 'string' ? (context.query.get(name) ?? undefined) : context.query;
      case RouteParamtypes.HEADERS:
        return typeof name === 'string' ? request.headers[name.toLowerCase()] : request.headers;
      case RouteParamtypes.REQUEST:
        return request;
      default:
        throw new Error(`${context.operation.name}: a handler takes @Ctx, @Param, @Query, @Headers, @Req and @Body.`);
    }
  }
}
