import { HooksFor, type ResourceHooks, type Violation, type Write } from '#lib/api';
import { Inspection, shapes } from '#lib/channels';
import { PricingRegistry } from '#lib/pricing';
import { CatalogPromotion } from './catalog-promotion.entity.js';
import { CatalogPromotions } from './catalog-promotions.js';

const { codeOf, fraction, money, object, perChannel, setOf } = shapes;

const scopeShapes = {
  for_variants: object({ variants: setOf(codeOf('product_variant')) }),
  for_products: object({ products: setOf(codeOf('product')) }),
  for_taxons: object({ taxons: setOf(codeOf('taxon')) }),
};

const actionShapes = {
  percentage_discount: object({ amount: fraction }),
  fixed_discount: perChannel({ amount: money }),
};

@HooksFor(CatalogPromotion)
export class CatalogPromotionHooks implements ResourceHooks<CatalogPromotion> {
  constructor(
    private readonly registry: PricingRegistry,
    private readonly promotions: CatalogPromotions,
  ) {}

  validate(promotion: CatalogPromotion, write: Write): Promise<Violation[]> {
    const before = write.before(promotion);
    const { scopes, actions, channels } = promotion;
    const inspection = new Inspection(
      write.tx,
      channels.map(({ code }) => code),
    );
    if (scopes !== before?.scopes) {
      inspection.checkEach({ registered: this.registry.catalogScopes, shapes: scopeShapes }, scopes, 'scopes');
    }
    if (actions !== before?.actions || channels !== before.channels) {
      inspection.checkEach({ registered: this.registry.catalogActions, shapes: actionShapes }, actions, 'actions');
    }
    return inspection.finish();
  }

  beforeSave(promotion: CatalogPromotion): void {
    promotion.state = 'processing';
  }

  async afterSave(promotion: CatalogPromotion, write: Write): Promise<void> {
    await this.promotions.process(write.tx, promotion.id);
    for (const boundary of ['startDate', 'endDate'] as const) {
      const date = promotion[boundary];
      const isNew = date?.getTime() !== write.before(promotion)?.[boundary]?.getTime();
      if (date && isNew && date > new Date()) await this.promotions.process(write.tx, promotion.id, date);
    }
  }
}
