import { Injectable } from '@nestjs/common';
import { ROUTE_ARGS_METADATA, RouteParamtypes } from '@nestjs/common/internal';
import { ExternalContextCreator, ModuleRef } from '@nestjs/core';
import { Database } from '#lib/platform';
import { checkObject } from '../access/access.js';
import type { RequestContext } from '../context/context.js';
import { contextParameter, LOADED } from '../declare/handler-parameters.js';
import { CommandReader } from '../input/command-reader.js';
import { ApiModels } from '../model/api-models.js';
import type { OperationModel } from '../model/operation-model.js';
import { Reader } from '../read/reader.js';
import { Crud } from '../write/crud.js';
import type { Exchange } from './exchange.js';
import { Finder } from '../read/finder.js';
import { loadParents } from '../state/links.js';
import { process, provide } from '../state/state.js';
import { ConfiguredController } from './configured.controller.js';

export type Handler = (...exchange: Exchange) => Promise<unknown>;

type Method = (...args: unknown[]) => Promise<unknown>;

/** Wraps each operation's method, or the built-in CRUD, in the guards, interceptors and pipes that Nest knows of. */
@Injectable()
export class Handlers {
  constructor(
    private readonly nest: ExternalContextCreator,
    private readonly modules: ModuleRef,
    private readonly database: Database,
    private readonly models: ApiModels,
    private readonly finder: Finder,
    private readonly reader: Reader,
    private readonly crud: Crud,
  ) {}

  of(operation: OperationModel): Handler {
    const { handler = operation.name } = operation;
    const controller = (operation.controller ?? this.modules.get(ConfiguredController)) as Record<string, Method>;
    const parameters = { exchangeKeyForValue: this.parameter.bind(this) };
    const options = { guards: true, interceptors: true, filters: false };
    const builtIn: Handler = (_request, _reply, context) => this.afterParents(context, () => this.builtIn(context));
    const method = operation.handler ? this.extended(operation, controller, handler) : builtIn;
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

  /** The controller's method, inside what configuration has put around it. */
  private extended(operation: OperationModel, controller: Record<string, Method>, handler: string): Method {
    const method = controller[handler];
    const { provider, processor, hooks, links, objectGuard } = operation;
    if (!(provider ?? processor ?? objectGuard) && hooks.length + links.length === 0) return method;
    const position = contextParameter(controller, handler);
    const extended: Method = (...args) => {
      const context = args[position] as RequestContext;
      const own = async (): Promise<unknown> => method.apply(controller, args);
      const command = args.find((each) => operation.command && each instanceof operation.command.class);
      return this.afterParents(context, async () => {
        if (operation.method === 'GET') return provide(context, own);
        if (objectGuard) checkObject(context, await this.reader.item(context));
        return process(context, command, own);
      });
    };
    // Nest looks for a method's guards and interceptors on the function.
    for (const key of Reflect.getMetadataKeys(method))
      Reflect.defineMetadata(key, Reflect.getMetadata(key, method), extended);
    return extended;
  }

  private afterParents(context: RequestContext, work: () => Promise<unknown>): Promise<unknown> {
    return context.operation.links.length === 0 ? work() : loadParents(context, this.database, this.finder).then(work);
  }

  private builtIn(context: RequestContext): Promise<unknown> {
    switch (context.operation.kind) {
      case 'list':
        return provide(context, () => this.reader.list(context));
      case 'get':
        return provide(context, () => this.reader.item(context));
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
    const { command, kind } = context.operation;
    if ((type as number) === LOADED) return kind === 'list' ? this.reader.list(context) : this.reader.item(context);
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
        throw new Error(
          `${context.operation.name}: a handler takes @Ctx, @Loaded, @Param, @Query, @Headers, @Req and @Body.`,
        );
    }
  }
}
