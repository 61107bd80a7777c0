import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { isUuid, notFound, sendError, serverOf, Snapshots } from '#lib/api';
import { PaymentGateways } from '#lib/payments';
import { Database } from '#lib/platform';
import { tradeRules } from '../change/trade-rules.js';
import { Refunds } from '../refund/refunds.js';
import { gatewayFailure } from './gateway-failure.js';
import { Reconciler } from './reconciler.js';

interface Route {
  Params: { code: string };
  Body: Buffer | undefined;
}

/** Takes the gateways' webhooks. The route is outside the kernel, because a signature is over the body's very bytes. */
@Injectable()
export class GatewayNotices implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly gateways: PaymentGateways,
    private readonly host: HttpAdapterHost,
    private readonly reconciler: Reconciler,
    private readonly refunds: Refunds,
    private readonly snapshots: Snapshots,
  ) {}

  onModuleInit(): void {
    void serverOf(this.host)?.register((scope, _options, done) => {
      scope.removeAllContentTypeParsers();
      scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, parsed) => parsed(null, body));
      scope.setErrorHandler(sendError);
      scope.post<Route>('/payment-methods/:code/webhook', async (request, reply) => {
        await this.take(request);
        return reply.code(204).send();
      });
      done();
    });
  }

  /** A disabled method still hears of the payments that it has begun. Other shops may share the gateway's account. */
  private async take({ params, headers, body = Buffer.alloc(0) }: FastifyRequest<Route>): Promise<void> {
    const method = (await this.snapshots.fresh()).get(tradeRules).paymentMethods.find(params.code);
    if (!method) throw notFound();
    const notice = await this.gateways.of(method.gatewayConfig).readNotice(body, headers).catch(gatewayFailure);
    if (!notice || !isUuid(notice.hash)) return;
    if (notice.about === 'refund') return void (await this.refunds.settle(notice.hash, notice.answer));
    const known = await this.database.query('select from payment_request where hash = $1', [notice.hash]);
    if (known.length > 0) await this.reconciler.enqueue(this.database, notice.hash);
  }
}
