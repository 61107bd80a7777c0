import fc from 'fast-check';
import { connectionOf } from './connection.js';
import { pageAround, type SliceArguments, sliceOf } from './slices.js';

interface Connection {
  collection: number[];
  pageInfo: { startCursor: string; endCursor: string; hasNextPage: boolean; hasPreviousPage: boolean };
}

/** Reads a slice of the numbers below `total` from a server that knows only numbered pages. */
function read(given: SliceArguments, total: number, sizes: { least: number; most: number }) {
  const slice = sliceOf(given, { usual: sizes.most, most: sizes.most }, given.last ? total : Infinity);
  const { page, size } = pageAround(slice, sizes, given.last !== undefined);
  expect(size).toBeLessThanOrEqual(sizes.most);
  const offset = (page - 1) * size;
  const members = Array.from({ length: total }, (_, index) => index).slice(offset, offset + size);
  return connectionOf({ members, offset, total, continues: false }, slice) as unknown as Connection;
}

const lists = fc.record({
  total: fc.nat(60),
  most: fc.integer({ min: 1, max: 12 }),
  isFixed: fc.boolean(),
  steps: fc.array(fc.integer({ min: 1, max: 15 }), { minLength: 1 }),
});

it.each(['forwards', 'backwards'])('meets each row once when paging %s in steps of any size', (direction) => {
  const property = fc.property(lists, ({ total, most, isFixed, steps }) => {
    const isForward = direction === 'forwards';
    let seen: number[] = [];
    let cursor: string | undefined;
    for (let turn = 0, goesOn = true; goesOn && turn <= total; turn++) {
      const step = steps[turn % steps.length];
      const given = isForward ? { first: step, after: cursor } : { last: step, before: cursor };
      const { collection, pageInfo } = read(given, total, { least: isFixed ? most : 0, most });
      expect(collection.length).toBeLessThanOrEqual(step);
      seen = isForward ? [...seen, ...collection] : [...collection, ...seen];
      cursor = isForward ? pageInfo.endCursor : pageInfo.startCursor;
      goesOn = isForward ? pageInfo.hasNextPage : pageInfo.hasPreviousPage;
    }
    expect(seen).toEqual(Array.from({ length: total }, (_, index) => index));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('reads no more rows than asked for when the steps are even', () => {
  expect(pageAround({ start: 40, end: 60 }, { least: 0, most: 500 }, false)).toEqual({ page: 3, size: 20 });
});
