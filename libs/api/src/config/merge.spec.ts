import fc from 'fast-check';
import { parse } from 'yaml';
import { copy, merge, type Tree } from './merge.js';

const merged = (inherited: string, override: string) => merge(parse(inherited), parse(override));

describe('merging an override over what is inherited', () => {
  it.each([
    ['joins lists, duplicates kept', '{filters: [a, b]}', '{filters: [b, c]}', '{filters: [a, b, b, c]}'],
    ['replaces what is unset', '{filters: [a, b]}', '{filters (unset): [c]}', '{filters: [c]}'],
    ['removes what is unset to ~', '{get: {a: 1}, post: {a: 2}}', '{post (unset): ~}', '{get: {a: 1}}'],
    [
      'merges maps at every depth',
      '{get: {path: /x, ctx: {groups: [a]}}}',
      '{get: {path: /z, ctx: {groups: [b]}}}',
      '{get: {path: /z, ctx: {groups: [a, b]}}}',
    ],
    [
      'does not merge an unset map',
      '{get: {path: /x, order: {a: ASC}}}',
      '{get (unset): {path: /z}}',
      '{get: {path: /z}}',
    ],
    ['stores a plain ~', '{get: {security: s}}', '{get: {security: ~}, put (unset): ~}', '{get: {security: ~}}'],
    ['takes several spaces before the bracket', '{a: 1, b: 2}', '{a   (unset): ~}', '{b: 2}'],
    ['takes keys in written order', '{a: [1]}', '{a (unset): [2], a: [3]}', '{a: [2, 3]}'],
    ['resolves markers where nothing is inherited', '{}', '{a: {b (unset): ~, c (unset): 1}}', '{a: {c: 1}}'],
    [
      'lets the override win between a list and a map',
      '{a: [1], b: {c: 1}}',
      '{a: {d: 1}, b: [2]}',
      '{a: {d: 1}, b: [2]}',
    ],
  ])('%s', (_, inherited, override, result) => {
    expect(merged(inherited, override)).toEqual(parse(result));
  });

  it('treats a filter or a hook as one value', () => {
    const [first, second] = [
      { id: 'a', apply() {}, only: true },
      { id: 'b', apply() {} },
    ];
    expect((merge({ filter: first }, { filter: second }) as Tree).filter).toBe(second);
  });

  it('keeps "__proto__" an ordinary key', () => {
    const result = merge({}, JSON.parse('{"__proto__": {"polluted": true}}')) as Tree;
    expect([Object.keys(result), result.polluted]).toEqual([['__proto__'], undefined]);
  });
});

describe('any merge', () => {
  const keys = ['a', 'b', 'c'];
  const treeWith = (names: string[]) =>
    fc.letrec<{ tree: Tree; value: unknown }>((tie) => ({
      tree: fc.dictionary(fc.constantFrom(...names), tie('value'), { noNullPrototype: true }),
      value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(null, 0, 'x', true), fc.array(fc.nat(3)), tie('tree')),
    })).tree;
  const plain = treeWith(keys);
  const marked = treeWith([...keys, ...keys.map((key) => `${key} (unset)`)]);
  const holds = (check: (inherited: Tree, override: Tree) => void) =>
    fc.assert(fc.property(plain, marked, check), { seed: 5, numRuns: 300 });

  it('changes neither side', () =>
    holds((inherited, override) => {
      const before = JSON.stringify([inherited, override]);
      merge(inherited, override);
      expect(JSON.stringify([inherited, override])).toBe(before);
    }));

  it('leaves no marker', () =>
    holds((inherited, override) => expect(JSON.stringify(merge(inherited, override))).not.toContain('(unset)')));

  it('keeps what the override does not name', () =>
    holds((inherited, override) => expect((merge({ z: inherited }, override) as Tree).z).toEqual(inherited)));

  it('forgets all that was under an unset key', () =>
    holds((inherited, override) => {
      expect(merge({ a: inherited }, { 'a (unset)': override })).toEqual({ a: copy(override) });
    }));

  it('gives the same for one file as for its keys in files of their own', () =>
    holds((inherited, override) => {
      const stepwise = Object.entries(override).reduce<unknown>((tree, [k, v]) => merge(tree, { [k]: v }), inherited);
      expect(merge(inherited, override)).toEqual(stepwise);
    }));
});
