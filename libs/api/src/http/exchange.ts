import type { ExecutionContext } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { RequestContext } from '../context/context.js';
import type { Format } from '../formats/format.js';

/** The arguments that Nest hands along a request's way. The first two are those of any HTTP handler. */
export type Exchange = [request: FastifyRequest, reply: FastifyReply, context: RequestContext, format: Format];

export const exchangeOf = (execution: ExecutionContext): Exchange => execution.getArgs<Exchange>();
export const contextOf = (execution: ExecutionContext): RequestContext => exchangeOf(execution)[2];
