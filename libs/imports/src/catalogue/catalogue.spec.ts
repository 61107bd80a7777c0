import fc from 'fast-check';
import { UserError } from '#lib/settings';
import { codeOf, isCode, joinCodes, nameKey } from './codes.js';
import { readCatalogue } from './read-catalogue.js';

const SEEDED = { seed: 2025, numRuns: 300 };
const HEADER = 'Handle,Title,Option1 Name,Option1 Value,Variant Price';

const read = (...lines: string[]) => readCatalogue(Buffer.from(`${lines.join('\n')}\n`));

describe("Shopify's product file", () => {
  it('gathers the rows of a handle, wherever they stand', async () => {
    const { products } = await read(
      `${HEADER},Image Src,Image Position`,
      'mug,,,Large,14,https://img.example/side.jpg,2',
      'pen,Pen,Title,Default Title,2,,',
      'mug,Mug,Size,Small,12.5,,',
      'mug,,,,,https://img.example/front.jpg,1',
    );
    expect(products).toMatchObject([
      {
        handle: 'mug',
        options: ['Size'],
        images: ['https://img.example/front.jpg', 'https://img.example/side.jpg'],
        variants: [
          { name: 'Large', optionValues: ['Large'], price: 1400 },
          { name: 'Small', optionValues: ['Small'], price: 1250 },
        ],
      },
      { handle: 'pen', options: [], variants: [{ name: 'Pen', optionValues: [], price: 200 }] },
    ]);
  });

  it('may have the headings of the newer template', async () => {
    const { products } = await read(
      'Title,URL handle,Status,SKU,Price,Compare-at price,Inventory tracker,Continue selling when out of stock',
      'Mug,mug,Draft,M 1,12,15,shopify,CONTINUE',
    );
    expect(products).toMatchObject([
      { enabled: false, variants: [{ sku: 'M 1', price: 1200, originalPrice: 1500, tracked: false }] },
    ]);
  });

  it('loses scripts, frames, styles and handlers from its descriptions', async () => {
    const html = `<p onclick=x() style=color:red>Tea & <b>cake</b><script>x()</script><style>p{}</style><iframe src=/a></iframe><a href=javascript:x()>more</a><img src=https://img.example/a.jpg onerror=x()>`;
    const { products } = await read('Handle,Title,Variant Price,Body (HTML)', `mug,Mug,1,${html}`);
    expect(products[0].description).toBe(
      '<p>Tea &amp; <b>cake</b><a>more</a><img src="https://img.example/a.jpg" /></p>',
    );
  });

  it('tells what it could not keep', async () => {
    const { products, warnings } = await read(
      'Handle,Title,Variant Price,Variant Compare At Price,Variant Inventory Qty',
      'mug,Mug,12,12,-3',
    );
    expect(products[0].variants).toMatchObject([{ originalPrice: null, onHand: 0 }]);
    expect(warnings).toEqual([
      'A compare-at price that is not above the price was left out (row 2).',
      'Negative stock was stored as 0 (row 2).',
    ]);
  });

  it.each([
    [['Name,Cost', 'Mug,1'], 'That of a Shopify file has Handle, Title and Variant Price.'],
    [['Handle,Title', 'mug,Mug'], 'row 1: the column "Variant Price" is missing.'],
    [[HEADER], 'row 1: there are no products below this header.'],
    [[HEADER, ',Mug,,,1'], 'row 2, column "Handle": every row needs the handle of its product.'],
    [[HEADER, 'mug,,,,1'], 'row 2: no row of "mug" has a title.'],
    [[HEADER, 'mug,Mug,,,'], 'row 2: no row of "mug" has a price.'],
    [[HEADER, 'mug,Mug,Size,S,'], 'row 2, column "Variant Price": the variant has no price.'],
    [[HEADER, 'mug,Mug,,,-1'], 'row 2, column "Variant Price": "-1" is not between 0 and 21474836.47.'],
    [[HEADER, `mug,${'M'.repeat(256)},,,1`], 'row 2, column "Title": use at most 255 characters.'],
    [[HEADER, 'mug,Mug,Size,S,1', 'mug,Cup,Size,L,1'], 'row 3, column "Title": row 2 gives "mug" another title.'],
    [[HEADER, 'mug,Mug,Size,S,1', 'mug,,,s,2'], 'row 3: "mug" already has the variant "s", in row 2.'],
    [[HEADER, 'mug,Mug,Size,S,1', 'mug,,,,2'], 'row 3, column "Option1 Value": the option "Size" needs a value.'],
    [[HEADER, 'mug,Mug,,S,1', 'mug,,,L,2'], 'row 2, column "Option1 Value": row 2 has no name for this option.'],
    [[`${HEADER},Published`, 'mug,Mug,,,1,soon'], 'row 2, column "Published": "soon" is neither true nor false.'],
    [[`${HEADER},Variant Inventory Qty`, 'mug,Mug,,,1,1.5'], '"1.5" is not a whole number.'],
    [[`${HEADER},Image Src`, 'mug,Mug,,,1,javascript:x()'], '"javascript:x()" is not an http or https URL.'],
  ])('is refused as %j', async (lines, message) => {
    await expect(read(...lines)).rejects.toThrow(message);
  });

  it('is read or refused with a message, however it is damaged', async () => {
    const sound = Buffer.from(`${HEADER},Body (HTML)\nmug,Mug,Size,S,12.50,"<p>a, b</p>"\nmug,,,L,14.00,\n`);
    const damage = fc.tuple(
      fc.nat(sound.length - 1),
      fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",\n\r\0'))),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(damage, { maxLength: 4 }), async (changes) => {
        const bytes = Buffer.from(sound);
        for (const [at, byte] of changes) bytes[at] = byte;
        const outcome = await readCatalogue(bytes).catch((error) => error);
        expect(outcome instanceof UserError || outcome.products.length > 0).toBe(true);
      }),
      SEEDED,
    );
  });
});

describe('a derived code', () => {
  it('stays readable, and stays the same from one release to the next', () => {
    expect(['Dark Blue', '26"', 'Café', '猫'].map(codeOf)).toEqual([
      'dark_blue',
      '26-25ee7817',
      'cafe-850f7dc4',
      'a810bf84',
    ]);
  });

  it('is valid, and equal only for equal names', () => {
    const name = fc
      .string({ unit: fc.constantFrom(...'aA1 -_é猫'), minLength: 1, maxLength: 3 })
      .filter((text) => text.trim() !== '');
    const names = fc.array(fc.oneof(name, fc.string({ unit: 'grapheme', minLength: 100, maxLength: 255 })), {
      minLength: 1,
      maxLength: 6,
    });
    fc.assert(
      fc.property(names, names, (a, b) => {
        const [first, second] = [a, b].map((parts) => joinCodes(...parts.map(codeOf)));
        expect(isCode(first)).toBe(true);
        expect(first === second).toBe(a.map(nameKey).join('\n') === b.map(nameKey).join('\n'));
      }),
      SEEDED,
    );
  });
});
