import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { ApiError, contextOf, Page, type RequestContext } from '#lib/api';
import { claimableCart } from '../change/order-targets.js';
import { Orders } from '../change/orders.js';

const isOutOfReach = (error: unknown): boolean => error instanceof ApiError && [403, 404].includes(error.status);

/**
 * Makes a signed-in read under a guest cart's token claim that cart, as every command does. It only looks for one
 * when the read has found nothing, so reading one's own cart stays one statement.
 */
@Injectable()
export class ClaimCartInterceptor implements NestInterceptor {
  constructor(private readonly orders: Orders) {}

  intercept(execution: ExecutionContext, next: CallHandler): Observable<unknown> {
    const context = contextOf(execution);
    const mayClaim = context.caller && context.operation.method === 'GET' && 'tokenValue' in context.variables;
    return mayClaim ? from(this.read(context, () => lastValueFrom<unknown>(next.handle()))) : next.handle();
  }

  private async read(context: RequestContext, attempt: () => Promise<unknown>): Promise<unknown> {
    let result: unknown;
    try {
      result = await attempt();
    } catch (error) {
      if (isOutOfReach(error) && (await this.claim(context))) return attempt();
      throw error;
    }
    const isEmpty = result instanceof Page ? result.total === 0 : Array.isArray(result) && result.length === 0;
    return isEmpty && (await this.claim(context)) ? attempt() : result;
  }

  private async claim(context: RequestContext): Promise<boolean> {
    try {
      return await this.orders.change(context, claimableCart(context.variables.tokenValue), () => true);
    } catch (error) {
      if (isOutOfReach(error)) return false;
      throw error;
    }
  }
}
