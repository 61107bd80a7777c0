import { ApiConfig, Module, Product } from 'cartwright-commerce';

const THIRTY_DAYS_MS = 30 * 24 * 60 * 60 * 1000;

@Module({})
export class ShopModule {
  constructor(api: ApiConfig) {
    api.resource(Product, {
      fields: {
        isNew: {
          type: 'boolean',
          groups: ['sylius:shop:product:index', 'sylius:shop:product:show'],
          needs: ['createdAt'],
          get: (product) => Date.now() - product.createdAt.getTime() < THIRTY_DAYS_MS,
        },
      },
    });
  }
}
