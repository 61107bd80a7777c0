import { HooksFor, type ResourceHooks, type Violation } from '#lib/api';
import { unregistered } from '#lib/channels';
import { PricingRegistry } from '#lib/pricing';
import { TaxRate } from './tax-rate.entity.js';

@HooksFor(TaxRate)
export class TaxRateHooks implements ResourceHooks<TaxRate> {
  constructor(private readonly registry: PricingRegistry) {}

  validate({ calculator }: TaxRate): Violation[] {
    return unregistered(this.registry.taxCalculators, calculator, 'calculator');
  }
}
