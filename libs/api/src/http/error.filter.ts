import { type ArgumentsHost, Catch, type ExceptionFilter, Logger, NotFoundException } from '@nestjs/common';
import { errorCodes, type FastifyReply, type FastifyRequest } from 'fastify';
import { httpMethods } from '../declare/controllers.js';
import { ApiError, notFound } from '../errors/api-error.js';
import { toApiError } from '../errors/to-api-error.js';
import { errorBodyOf } from '../formats/error-format.js';
import { appendHeader } from './append-header.js';

const logger = new Logger('Api');

export function sendError(thrown: unknown, request: FastifyRequest, reply: FastifyReply): void {
  void reply.send(renderError(thrown, request, reply));
}

/** Puts the error's status and headers on the reply, and gives its body. */
export function renderError(thrown: unknown, request: FastifyRequest, reply: FastifyReply): string {
  const known =
    thrown instanceof errorCodes.FST_ERR_CTP_BODY_TOO_LARGE
      ? new ApiError(413, `The body is too large; the limit is ${request.routeOptions.bodyLimit} bytes.`)
      : toApiError(thrown);
  // The route's pattern is logged, not the URL, which may hold a token.
  const fields = { requestId: request.id, method: request.method, route: request.routeOptions.url };
  if (!known) logger.error('A request failed.', fields, (thrown as Error | undefined)?.stack ?? String(thrown));
  else if (known !== thrown && known.status === 503) logger.warn((thrown as Error).message || known.message, fields);
  const error = known ?? new ApiError(500, 'Something went wrong on our side.');
  const { mediaType, body } = errorBodyOf(error, request);
  if (!/\baccept\b(?!-)/i.test(String(reply.getHeader('vary')))) appendHeader(reply, 'vary', 'Accept');
  void reply
    .code(error.status)
    .headers(error.extras.headers ?? {})
    .type(`${mediaType}; charset=utf-8`);
  return JSON.stringify(body);
}

/** Gives requests that reach no operation the same error bodies as those that do. */
@Catch()
export class ErrorFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<FastifyRequest>();
    const unrouted = error instanceof NotFoundException && request.is404;
    sendError(unrouted ? noRoute(request) : error, request, host.switchToHttp().getResponse());
  }
}

function noRoute({ server, url, method }: FastifyRequest): ApiError {
  const allow = httpMethods.filter((other) => server.findRoute({ method: other, url })).join(', ');
  if (!allow) return notFound('There is no operation at this path.');
  return new ApiError(405, `This path takes ${allow}, not ${method}.`, { headers: { allow } });
}
