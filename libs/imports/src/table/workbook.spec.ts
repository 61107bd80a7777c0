import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { UserError } from '#lib/settings';
import { readCatalogue } from '../catalogue/read-catalogue.js';

type Value = string | number | { attributes: string; content: string };

const HEADER = ['Handle', 'Title', 'Variant Price', 'Variant Grams'];
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cellOf(value: Value, address: string) {
  if (typeof value === 'object') return `<c r="${address}" ${value.attributes}>${value.content}</c>`;
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  const text = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

const rowOf = (values: Value[], index: number) =>
  `<row r="${index + 1}">${values.map((value, at) => cellOf(value, `${'ABCD'[at]}${index + 1}`)).join('')}</row>`;

/** A sheet is its rows, or their XML. */
function workbook(...sheets: (Value[][] | string)[]) {
  const each = (xml: (n: number) => string) => sheets.map((_, n) => xml(n)).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><sheets>${each((n) => `<sheet name="S${n}" sheetId="${n + 1}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="r${n}" Type="${RELATIONS}/worksheet" Target="worksheets/${n}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      sheets.map((rows, n) => [
        `xl/worksheets/${n}.xml`,
        `<worksheet><sheetData>${typeof rows === 'string' ? rows : rows.map(rowOf).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
}

const priced = (price: Value) => workbook([['Spring list'], HEADER, ['mug', 'Mug', price]]);

describe('a workbook', () => {
  it('gives the same catalogue as its CSV', async () => {
    const title = fc.string({ unit: fc.constantFrom(...'ab <&,"\né猫'), maxLength: 8 }).map((text) => `a${text}`);
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(title, fc.nat(1e8), fc.nat(1e6)), { minLength: 1 }), async (goods) => {
        const rows = goods.map(([name, cents, mg], n) => [`p${n}`, name, cents * 0.01, mg / 1000] as const);
        const lines = rows.map(([handle, name, price, grams]) =>
          [handle, `"${name.replaceAll('"', '""')}"`, price.toFixed(2), grams].join(),
        );
        expect(await readCatalogue(workbook([['Notes']], [HEADER, ...rows.map((row) => [...row])]))).toEqual(
          await readCatalogue(Buffer.from([HEADER.join(), ...lines].join('\n'))),
        );
      }),
      { seed: 2025, numRuns: 40 },
    );
  });

  it('knows its numbers from text with a decimal comma', async () => {
    const { products } = await readCatalogue(workbook([HEADER, ['mug', 'Mug', '9,50 €', 1.125]]));
    expect(products[0].variants).toMatchObject([{ price: 950, weight: 0.001125 }]);
  });

  it.each([
    ['an error', priced({ attributes: 't="e"', content: '<v>#N/A</v>' }), 'row 3, column "Variant Price": its formula'],
    ['a date', priced({ attributes: 's="1"', content: '<v>45778</v>' }), 'has made the date 2025-05-01 of it'],
    ['a bare formula', priced({ attributes: '', content: '<f>1+1</f><v/>' }), 'the formula in cell C3 has no result'],
    ['two catalogues', workbook([HEADER], [HEADER]), 'several sheets hold products: "S0", "S1".'],
    ['a far cell', workbook('<row r="999999"><c r="XFD999999"><v>1</v></c></row>'), 'spans more than'],
    ['too much inside', workbook(' '.repeat(200_000)), 'unpacks to more than 100000 bytes'],
    ['no sheets', Buffer.from(zipSync({ 'products.csv': strToU8('a') })), 'an archive, but no .xlsx workbook'],
    ['its end cut off', priced(1).subarray(0, 300), 'the workbook is damaged'],
  ])('is refused with %s', async (_, bytes, message) => {
    await expect(readCatalogue(bytes, undefined, 100_000)).rejects.toThrow(message);
  });

  it('is read or refused with a message, however it is damaged', async () => {
    const sound = priced(1);
    await fc.assert(
      fc.asyncProperty(fc.nat(sound.length - 1), fc.nat(255), async (at, byte) => {
        const outcome = await readCatalogue(Buffer.from(sound).fill(byte, at, at + 1), undefined, 100_000).catch(
          (error) => error,
        );
        expect(outcome instanceof UserError || outcome.products.length > 0).toBe(true);
      }),
      { seed: 2025, numRuns: 100 },
    );
  });
});
