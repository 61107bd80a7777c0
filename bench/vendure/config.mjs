import vendure from '@vendure/core';
import { shop } from '../shop.mjs';

const { DefaultJobQueuePlugin, DefaultLogger, DefaultSearchPlugin, LogLevel, dummyPaymentHandler } = vendure;

/**
 * Production settings. Where its guide trades speed for hardening (UUID keys, the query complexity plugin), Vendure
 * keeps the faster default. No worker runs, so the jobs that a checkout queues cost it nothing more.
 */
export const config = {
  apiOptions: { hostname: '127.0.0.1', port: Number(process.env.PORT), introspection: false, cors: false },
  authOptions: {
    tokenMethod: 'bearer',
    superadminCredentials: { identifier: shop.administrator.email, password: shop.administrator.password },
  },
  dbConnectionOptions: { type: 'postgres', url: process.env.DATABASE_URL, synchronize: false, poolSize: 10 },
  orderOptions: { orderItemsLimit: shop.stock, orderLineItemsLimit: shop.stock },
  paymentOptions: { paymentMethodHandlers: [dummyPaymentHandler] },
  logger: new DefaultLogger({ level: LogLevel.Error }),
  plugins: [
    DefaultJobQueuePlugin.init({}),
    DefaultSearchPlugin.init({ bufferUpdates: false, indexStockStatus: false }),
  ],
};
