import { HooksFor, type ResourceHooks, type Violation, type Write } from '#lib/api';
import { Inspection } from '#lib/channels';
import { PricingRegistry } from '#lib/pricing';
import { actionShapes, ruleShapes } from './promotion-shapes.js';
import { Promotion } from './promotion.entity.js';

/** Checks only the lists that a write sends, so that a promotion can still be ended after a channel was added. */
@HooksFor(Promotion)
export class PromotionHooks implements ResourceHooks<Promotion> {
  constructor(private readonly registry: PricingRegistry) {}

  async validate(promotion: Promotion, write: Write): Promise<Violation[]> {
    const before = write.before(promotion);
    const { rules, actions } = promotion;
    const inspection = await Inspection.forEveryChannel(write.tx);
    if (rules !== before?.rules) {
      inspection.checkEach({ registered: this.registry.promotionRules, shapes: ruleShapes }, rules, 'rules');
    }
    if (actions !== before?.actions) {
      inspection.checkEach({ registered: this.registry.promotionActions, shapes: actionShapes }, actions, 'actions');
    }
    return inspection.finish();
  }
}
