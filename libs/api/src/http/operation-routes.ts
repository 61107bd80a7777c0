import type { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, RouteOptions } from 'fastify';
import type { OperationModel } from '../model/operation-model.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** On the routes of the resource kernel. */
    operation?: OperationModel;
  }
}

/** Undefined in a command, which serves no HTTP. */
export const serverOf = (host: HttpAdapterHost): FastifyInstance | undefined =>
  (host.httpAdapter as HttpAdapterHost['httpAdapter'] | undefined)?.getInstance<FastifyInstance>();

/** Lets hooks be added to each route of an operation, so that the other routes do not pay for them. */
export function onOperationRoutes(
  host: HttpAdapterHost,
  extend: (route: RouteOptions, operation: OperationModel) => void,
): void {
  serverOf(host)?.addHook('onRoute', (route) => {
    if (route.config?.operation) extend(route, route.config.operation);
  });
}
