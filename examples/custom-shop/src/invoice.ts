import { type Gateway, Module, PaymentGateways, PaymentsModule, violation } from 'cartwright-commerce';

const invoice: Gateway = {
  validate: ({ iban }) => (typeof iban === 'string' ? [] : [violation('iban', 'Give the account to pay into.')]),
  actions: {
    capture: ({ payment }, { iban }) => ({
      state: 'completed',
      responseData: { iban, reference: payment.orderNumber },
    }),
  },
};

@Module({ imports: [PaymentsModule] })
export class InvoiceModule {
  constructor(gateways: PaymentGateways) {
    gateways.register('invoice', invoice);
  }
}
