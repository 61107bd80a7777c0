import fc from 'fast-check';
import { slugOf } from './slug.js';

it.each([
  ['Żółty kubek, 0.5 l', 'zolty-kubek-0-5-l'],
  [' Men’s T-Shirt / XL ', 'mens-t-shirt-xl'],
  ['Große Tasse', 'grosse-tasse'],
  ['Чайник новый', 'чайник-новый'],
  ['ガラス', 'ガラス'],
  ['?!', ''],
])('makes of "%s" the slug "%s"', (name, slug) => {
  expect(slugOf(name)).toBe(slug);
});

it('leaves nothing that has a meaning in a URL', () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), (name) => {
    expect(slugOf(name)).not.toMatch(/[\s/?#%.&]|^-|-$|--/);
  });
  fc.assert(property, { seed: 1 });
});
