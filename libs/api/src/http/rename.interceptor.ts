import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { catchError, type Observable } from 'rxjs';
import { ViolationsError } from '../errors/api-error.js';
import { Formats } from '../formats/formats.js';
import { readBody } from '../formats/read-body.js';
import { toApiPath, toStoredNames } from '../input/renames.js';
import { contextOf } from './exchange.js';

/**
 * Everything behind it knows fields by their stored names only: it renames the body on the way in, and violations on
 * the way out. The names in a response are compiled into its plan.
 */
@Injectable()
export class RenameInterceptor implements NestInterceptor {
  constructor(private readonly formats: Formats) {}

  intercept(execution: ExecutionContext, next: CallHandler): Observable<unknown> {
    const context = contextOf(execution);
    const { operation } = context;
    const { method, uploads, command, model } = operation;
    if (method === 'GET' || method === 'DELETE') return next.handle();
    const input = command ?? model;
    if (!uploads) context.body = toStoredNames(readBody(context, this.formats.takenBy(operation)), input, operation);
    return next.handle().pipe(
      catchError((error: unknown) => {
        if (!(error instanceof ViolationsError)) throw error;
        throw new ViolationsError(
          error.violations.map(({ propertyPath, message }) => ({
            propertyPath: toApiPath(propertyPath, input, operation),
            message,
          })),
        );
      }),
    );
  }
}
