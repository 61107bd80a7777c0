import fc from 'fast-check';
import { round } from './cents.js';
import { addRepeatedly } from './repeated-sum.js';
import { splitByWeight, splitEvenly, splitWithinRoom } from './shares.js';

const holds = (property, numRuns = 1000) => fc.assert(property, { seed: 20_300_615, numRuns });
const each = (shares) => shares.flatMap(({ count, amount }) => Array(count).fill(amount));
const totalOf = (shares) => shares.reduce((sum, { count, amount }) => sum + count * amount, 0);
const weights = (...list) => list.map((weight) => ({ count: 1, weight, takesRemainder: true }));

describe('round', () => {
  it.each([
    [90 * 0.35, 32],
    [72 - 72 / (1 + 0.152), 9],
    [2.5, 3],
    [-2.5, -3],
    [-0.2, 0],
    [1_234_567_890_123_456, 1_234_567_890_123_456],
  ])('makes of %d the integer %d', (x, expected) => expect(round(x)).toBe(expected));

  it('equals rounding to 15 digits first, however near a half', () => {
    holds(
      fc.property(fc.nat(999), fc.nat(11), fc.integer({ min: -80, max: 80 }), (digits, power, nudge) => {
        const x = (digits * 10 ** power + 0.5) * (1 + nudge * Number.EPSILON);
        expect(round(x)).toBe(Math.round(Number(x.toPrecision(15))));
      }),
    );
  });
});

describe('splitting', () => {
  it('gives the odd cents to the first units, with the sign of the amount', () => {
    expect(each(splitEvenly(11, 3))).toEqual([4, 4, 3]);
    expect(each(splitEvenly(-10, 3))).toEqual([-4, -3, -3]);
  });

  it('rounds halves down and settles the rest from the first entry, not by largest remainder', () => {
    expect(each(splitByWeight(3, weights(1, 1)))).toEqual([2, 1]);
    expect(each(splitByWeight(5, weights(1, 1, 1)))).toEqual([1, 2, 2]);
  });

  it('stays exact when weight × amount passes 2^53', () => {
    expect(each(splitByWeight(3_000_000_000_000_001, weights(1e15, 2e15)))).toEqual([1e15, 2e15 + 1]);
  });

  it('deals capped cents round the units that have room', () => {
    const rooms = [
      { count: 1, room: 1 },
      { count: 1, room: 6 },
      { count: 2, room: 50 },
    ];
    expect(each(splitWithinRoom(20, rooms))).toEqual([1, 6, 7, 6]);
  });

  it('gives shares that add up and are never negative', () => {
    const run = fc.record({ count: fc.integer({ min: 1, max: 1000 }), weight: fc.integer({ min: 1, max: 1e9 }) });
    holds(
      fc.property(fc.oneof(fc.nat(50), fc.nat()), fc.array(run, { minLength: 1 }), (amount, runs) => {
        const byWeight = splitByWeight(
          amount,
          runs.map((entry) => ({ ...entry, takesRemainder: true })),
        );
        const rooms = runs.map(({ count, weight }) => ({ count, room: weight }));
        const allRoom = rooms.reduce((sum, { count, room }) => sum + count * room, 0);
        expect(totalOf(byWeight)).toBe(amount);
        expect(byWeight.filter((share) => share.amount < 0)).toEqual([]);
        expect(totalOf(splitEvenly(amount, runs[0].count))).toBe(amount);
        expect(totalOf(splitWithinRoom(amount, rooms))).toBe(Math.min(amount, allRoom));
      }),
    );
  });
});

describe('addRepeatedly', () => {
  it('drifts as repeated addition does', () => expect(addRepeatedly(0, 0.19, 250)).toBe(47.49999999999991));

  it('equals repeated addition to the bit', () => {
    const term = fc.oneof(
      fc.tuple(fc.nat(100_000), fc.nat(100_000)).map(([base, rate]) => base * (rate / 100_000)),
      fc.double({ min: 0, max: 1e9, noNaN: true }).map(Math.abs),
      // Terms that fall exactly between two doubles once the sum has grown.
      fc.tuple(fc.nat(50), fc.integer({ min: 36, max: 52 })).map(([whole, bit]) => whole + 2 ** -bit),
    );
    holds(
      fc.property(fc.oneof(fc.constant(0), term), term, fc.nat(30_000), (start, addend, count) => {
        let sum = start;
        for (let i = 0; i < count; i++) sum += addend;
        expect(addRepeatedly(start, addend, count)).toBe(sum);
      }),
      3000,
    );
  });
});
