import { assignMetadata, createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ROUTE_ARGS_METADATA, RouteParamtypes } from '@nestjs/common/internal';
import type { RequestContext } from '../context/context.js';
import { contextOf } from '../http/exchange.js';
import type { Class } from './types.js';

/** The kind of handler parameter that `@Loaded` marks, beyond those that Nest numbers. */
export const LOADED = 100;

/** Nest's record of a method's decorated parameters. Each key is `kind:index`. */
type DeclaredParameters = Record<string, { index: number; factory?: unknown }>;

const parametersOf = (controller: object, handler: string | symbol): DeclaredParameters =>
  (Reflect.getMetadata(ROUTE_ARGS_METADATA, controller.constructor, handler) ?? {}) as DeclaredParameters;

const contextFactory = (_: unknown, execution: ExecutionContext): RequestContext => contextOf(execution);

/** Gives a handler the `RequestContext`. Nest's `@Param`, `@Query` and `@Body` work too. */
export const Ctx = createParamDecorator(contextFactory);

/** Gives a handler what the operation's URL names, as plain CRUD would have read it. */
export const Loaded =
  (): ParameterDecorator =>
  (target, method, index): void => {
    const parameters = assignMetadata(parametersOf(target, method!), LOADED, index);
    Reflect.defineMetadata(ROUTE_ARGS_METADATA, parameters, target.constructor, method!);
  };

/** The position at which the method is given the context. One that does not ask for it gets it as a further argument. */
export function contextParameter(controller: object, handler: string): number {
  const parameters = Object.values(parametersOf(controller, handler));
  const declared = parameters.find(({ factory }) => factory === contextFactory);
  if (declared) return declared.index;
  const position = Math.max(-1, ...parameters.map(({ index }) => index)) + 1;
  Ctx()(controller, handler, position);
  return position;
}

/** The class of the method's `@Body()`, if it has one. */
export function commandOf(controller: object, handler: string): Class | undefined {
  const parameters = parametersOf(controller, handler);
  const body = Object.keys(parameters).find((key) => key.startsWith(`${RouteParamtypes.BODY}:`));
  if (body === undefined) return undefined;
  const type = (Reflect.getMetadata('design:paramtypes', controller, handler) as Class[])[parameters[body].index];
  return type === Object ? undefined : type;
}
