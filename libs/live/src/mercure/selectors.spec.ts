import fc from 'fast-check';
import { compileSelector } from './selectors.js';

describe('a topic selector', () => {
  it.each([
    ['*', 'anything', true],
    ['/products/MUG', '/products/MUG', true],
    ['/products/MUG', '/products/MUGS', false],
    ['/products/{code}', '/products/MUG', true],
    ['/products/{code}', '/products/MUG/images/1', false],
    ['/products/{+rest}', '/products/MUG/images/1', true],
    ['/products{/code}', '/products/MUG', true],
    ['/products{/code}', '/products-by-slug', false],
    ['/products{?page}', '/products?page=2', true],
    ['/products{?page}', '/products', true],
    ['/products/{', '/products/{', true],
  ])('%s on %s is %s', (selector, topic, matches) => {
    expect(compileSelector(selector)(topic)).toBe(matches);
  });

  it('agrees with a regular expression', () => {
    const patterns = { a: 'a', b: 'b', '/': '/', '{x}': '[^/]*', '{+x}': '.*' };
    const parts = fc.array(fc.constantFrom(...Object.entries(patterns)), { maxLength: 6 });
    const topics = fc.string({ unit: fc.constantFrom('a', 'b', '/'), maxLength: 8 });
    const agrees = fc.property(parts, topics, (chosen, topic) => {
      const pattern = new RegExp(`^${chosen.map(([, each]) => each).join('')}$`);
      expect(compileSelector(chosen.map(([part]) => part).join(''))(topic)).toBe(pattern.test(topic));
    });
    fc.assert(agrees, { seed: 1, numRuns: 1000 });
  });

  it('does not backtrack', () => {
    expect(compileSelector(`${'{a}'.repeat(100)}!`)('a'.repeat(200))).toBe(false);
  });
});
