import { applyCatalogPromotions, lowestPriceBeforeDiscount, PricingRegistry, withAncestors } from '../index.js';
import { configured, daysFromNow, now } from '../testing/builders.js';

const parents = new Map([
  ['mugs', 'kitchen'],
  ['kitchen', 'home'],
  ['home', null],
]);
const variant = { code: 'MUG_BLUE', productCode: 'MUG', taxonCodesWithAncestors: withAncestors(['mugs'], parents) };
const percent = (amount) => configured('percentage_discount', { amount });
const sale = (code, actions, rest = {}) => ({
  ...{ code, actions, priority: 0, exclusive: false, enabled: true, startDate: now, endDate: null, channels: ['WEB'] },
  scopes: [configured('for_taxons', { taxons: ['home'] })],
  ...rest,
});
const applied = (pricing, promotions) => {
  const before = { channelCode: 'WEB', originalPrice: null, minimumPrice: 0, appliedPromotions: [], ...pricing };
  const [after] = applyCatalogPromotions(variant, [before], promotions, now, new PricingRegistry());
  return [after.price, after.originalPrice, ...after.appliedPromotions];
};

describe('catalog promotions', () => {
  it('round once to the nearest cent, and reach descendants of a taxon', () => {
    expect(applied({ price: 1999 }, [sale('spring', [percent(0.25)])])).toEqual([1499, 1999, 'spring']);
  });

  it('stack by priority, down to the minimum price', () => {
    const promotions = [
      sale('b', [percent(0.5)]),
      sale('a', [configured('fixed_discount', { WEB: { amount: 200 } })], { priority: 1 }),
    ];
    expect(applied({ price: 1000 }, promotions)).toEqual([400, 1000, 'a', 'b']);
    expect(applied({ price: 1000, minimumPrice: 850 }, promotions)).toEqual([850, 1000, 'a']);
  });

  it('stop after the first action of an exclusive one', () => {
    const promotions = [
      sale('a', [percent(0.5)], { priority: 5 }),
      sale('x', [percent(0.1), percent(0.1)], { exclusive: true }),
    ];
    expect(applied({ price: 1000 }, promotions)).toEqual([900, 1000, 'x']);
  });

  it('are undone when they end', () => {
    const ended = sale('a', [percent(0.5)], { endDate: now });
    expect(applied({ price: 500, originalPrice: 1000, appliedPromotions: ['a'] }, [ended])).toEqual([1000, 1000]);
  });

  it('leave alone a price that is below its minimum', () => {
    expect(applied({ price: 1000, minimumPrice: 1200 }, [sale('a', [percent(0.1)])])).toEqual([1000, null]);
  });
});

describe('the lowest price before a discount', () => {
  const entry = (days, price, originalPrice = null) => ({ price, originalPrice, loggedAt: daysFromNow(days) });

  it('looks at the period and at the price in force when it opened', () => {
    const log = [entry(-90, 100), entry(-40, 800), entry(-30, 900), entry(-5, 1000), entry(0, 700, 1000)];
    expect([30, 10, 60].map((days) => lowestPriceBeforeDiscount(log, days))).toEqual([800, 900, 100]);
  });

  it('is null without a discount or without earlier prices', () => {
    expect(lowestPriceBeforeDiscount([entry(-5, 900), entry(0, 1000, 1000)], 30)).toBeNull();
    expect(lowestPriceBeforeDiscount([entry(0, 700, 1000)], 30)).toBeNull();
  });
});
