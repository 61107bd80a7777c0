import { ApiConfig, Module, ProductVariant } from 'cartwright-commerce';

@Module({})
export class StockHintsModule {
  constructor(api: ApiConfig) {
    api.resource(ProductVariant, {
      fields: {
        fewLeft: {
          type: 'boolean',
          groups: ['sylius:shop:product_variant:index', 'sylius:shop:product_variant:show'],
          needs: ['tracked', 'onHand', 'onHold'],
          get: ({ tracked, onHand, onHold }) => tracked && onHand - onHold <= 3,
        },
      },
    });
  }
}
