import fc from 'fast-check';
import type { Adjustment } from '#lib/pricing';
import { OrderItem } from '../item/order-item.entity.js';
import { toData, toRuns } from './units-data.js';
import { Units } from './units.js';

const adjustment = (amount: number): Adjustment => ({
  ...{ type: 'tax', label: 'VAT', amount },
  ...{ neutral: false, locked: false, originCode: null, details: {} },
});

/** What the runs stand for: an object for each unit. */
interface PlainUnit {
  shipmentId: number | null;
  amounts: number[];
}
type Step = (units: Units, plain: PlainUnit[]) => PlainUnit[];

const small = fc.nat(12);
const amount = fc.integer({ min: -2, max: 2 });
const range = fc.tuple(small, small).map(([start, length]) => [start, start + length]);
const within = (plain: PlainUnit[], [start, end]: number[], change: (unit: PlainUnit) => PlainUnit) =>
  plain.map((unit, index) => (index >= start && index < end ? change(unit) : unit));

const step = fc.oneof(
  small.map<Step>((length) => (units, plain) => {
    units.resize(length);
    return Array.from({ length }, (_, index) => plain[index] ?? { shipmentId: null, amounts: [] });
  }),
  fc.tuple(range, amount).map<Step>(([span, cents]) => (units, plain) => {
    units.adjust(adjustment(cents), span[0], span[1]);
    return within(plain, span, (unit) => ({ ...unit, amounts: [...unit.amounts, cents] }));
  }),
  fc.tuple(range, fc.nat(2)).map<Step>(([span, shipmentId]) => (units, plain) => {
    units.assign(shipmentId, span[0], span[1]);
    return within(plain, span, (unit) => ({ ...unit, shipmentId }));
  }),
  fc
    .array(fc.tuple(fc.integer({ min: 1, max: 5 }), fc.array(amount, { maxLength: 2 })), { maxLength: 4 })
    .map<Step>((priced) => (units) => {
      units.reprice(
        priced.map(([count, amounts]) => ({ count, adjustments: amounts.map(adjustment) })),
        1,
      );
      return priced.flatMap(([count, amounts]) => Array.from({ length: count }, () => ({ shipmentId: 1, amounts })));
    }),
);

function afterEveryStep(check: (units: Units, plain: PlainUnit[], idsBefore: string[]) => void) {
  const property = fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
    const units = new Units(new OrderItem());
    let plain: PlainUnit[] = [];
    for (const apply of steps) {
      const idsBefore = [...units].map(({ id }) => id);
      plain = apply(units, plain);
      check(units, plain, idsBefore);
    }
  });
  fc.assert(property, { seed: 80_995, numRuns: 200 });
}

describe('after any sequence of changes, runs of units', () => {
  it('equal a list with an object for each unit', () => {
    afterEveryStep((units, plain) => {
      const seen = [...units].map((unit) => ({
        shipmentId: unit.shipmentId,
        amounts: unit.adjustments.map((each) => each.amount),
      }));
      expect(seen).toEqual(plain);
    });
  });

  it('keep the id of every unit that stays', () => {
    afterEveryStep((units, _, idsBefore) => {
      expect(units.slice(0, idsBefore.length).map(({ id }) => id)).toEqual(idsBefore.slice(0, units.length));
    });
  });

  it('have ids that are unique and lead to their unit', () => {
    afterEveryStep((units) => {
      const owners = [...units].flatMap((unit) => [unit, ...unit.adjustments].map(({ id }) => [id, unit.id]));
      expect(new Set(owners.map(([id]) => id)).size).toBe(owners.length);
      expect(owners.map(([id]) => [id, units.find(id)?.id])).toEqual(owners);
    });
  });

  it('come back from JSON as they went in', () => {
    afterEveryStep(({ runs, item }) => {
      expect(toRuns(JSON.parse(JSON.stringify(toData(runs))), item.unitsKey)).toEqual(runs);
    });
  });
});

it('holds a million like units in one run, and joins runs that become alike again', () => {
  const units = new Units(new OrderItem()).resize(1_000_000);
  expect(units.assign(7, 10, 20).runs.map(({ count }) => count)).toEqual([10, 10, 999_980]);
  expect(units.assign(null, 10, 20).runs).toHaveLength(1);
});
