import { ApiConfig, Customer, invalid, type LifecycleHook, Module, type Normalizer } from 'cartwright-commerce';

const greeting: Normalizer<Customer> = {
  sections: ['shop'],
  adds: { greeting: { type: 'string' } },
  needs: ['firstName'],
  normalize(document, { firstName }) {
    document.greeting = `Hello, ${firstName ?? 'you'}!`;
  },
};

const adultsOnly: LifecycleHook<Customer> = {
  on: 'after validate',
  run({ birthday }) {
    const limit = new Date();
    limit.setFullYear(limit.getFullYear() - 18);
    if (birthday && birthday > limit) throw invalid('birthday', 'Customers must be 18 or older.');
  },
};

@Module({})
export class CustomerRulesModule {
  constructor(api: ApiConfig) {
    api.resource(Customer, {
      normalizers: [greeting],
      operations: { sylius_api_admin_customer_put: { hooks: [adultsOnly] } },
    });
    api.mutateOperation('sylius_api_shop_customer_get', (operation) => {
      operation.summary = 'Your account.';
    });
  }
}
