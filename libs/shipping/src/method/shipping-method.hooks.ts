import { HooksFor, type ResourceHooks, type Violation, type Write } from '#lib/api';
import { Inspection, shapes } from '#lib/channels';
import { PricingRegistry } from '#lib/pricing';
import { ShippingMethod } from './shipping-method.entity.js';

const { money, number, object, perChannel } = shapes;

const calculators = { flat_rate: perChannel({ amount: money }), per_unit_rate: perChannel({ amount: money }) };

const rules = {
  total_weight_greater_than_or_equal: object({ weight: number }),
  total_weight_less_than_or_equal: object({ weight: number }),
  order_total_greater_than_or_equal: perChannel({ amount: number }),
  order_total_less_than_or_equal: perChannel({ amount: number }),
};

/** Checks only what a write changes, so that a method can still be disabled after a channel was added. */
@HooksFor(ShippingMethod)
export class ShippingMethodHooks implements ResourceHooks<ShippingMethod> {
  constructor(private readonly registry: PricingRegistry) {}

  async validate(method: ShippingMethod, write: Write): Promise<Violation[]> {
    const before = write.before(method);
    const changed = (property: keyof ShippingMethod): boolean => !before || before[property] !== method[property];
    const inspection = await Inspection.forEveryChannel(write.tx);
    if (changed('calculator') || changed('configuration') || changed('channels')) {
      const types = { registered: this.registry.shippingCalculators, shapes: calculators };
      inspection.check(types, method.calculator, method.configuration, 'calculator', 'configuration');
    }
    if (changed('rules')) {
      inspection.checkEach({ registered: this.registry.shippingRules, shapes: rules }, method.rules, 'rules');
    }
    return inspection.finish();
  }
}
