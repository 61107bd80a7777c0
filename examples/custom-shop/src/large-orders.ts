import { Mailer, Module, OrderEvents, OrdersModule } from 'cartwright-commerce';

@Module({ imports: [OrdersModule] })
export class LargeOrdersModule {
  constructor(events: OrderEvents, mailer: Mailer) {
    events.on('placed', async ({ order, tx }) => {
      if (order.total < 50_000) return;
      await mailer.send(tx, {
        to: 'warehouse@example.com',
        subject: `Large order ${order.number}`,
        text: 'Please book a pallet.',
      });
    });
  }
}
