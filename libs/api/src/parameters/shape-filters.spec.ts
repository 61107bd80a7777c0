import fc from 'fast-check';
import { propertiesIn } from './shape-filters.js';

const name = fc.stringMatching(/^[a-z]\w{0,8}$/);

describe('propertiesIn', () => {
  it('reads back any paths, with or without an index', () => {
    const path = fc.tuple(fc.array(name, { minLength: 1, maxLength: 4 }), fc.constantFrom('', '0', '12'));
    fc.assert(
      fc.property(fc.array(path), (paths) => {
        const query = new URLSearchParams();
        for (const [names, index] of paths) {
          query.append(
            `only${names
              .slice(0, -1)
              .map((each) => `[${each}]`)
              .join('')}[${index}]`,
            names.at(-1)!,
          );
        }
        expect(propertiesIn(query, 'only')).toEqual(paths.map(([names]) => names.join('.')));
      }),
      { seed: 1 },
    );
  });

  it('ignores other keys, single values and open brackets', () => {
    expect(propertiesIn(new URLSearchParams('only=a&onlyMore[]=b&only[c=d&only[e]=f&only[]='), 'only')).toEqual([]);
  });
});
