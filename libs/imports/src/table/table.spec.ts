import fc from 'fast-check';
import { openCsv } from './csv.js';
import { Numbers } from './numbers.js';
import { Table } from './table.js';

const SEEDED = { seed: 2025, numRuns: 200 };
const HEADINGS = { name: ['Name'], price: ['Unit price', 'Price'] };

function tableOf(file: string | Buffer, encoding?: string) {
  const sheet = openCsv(Buffer.from(file), (cells) => cells.length > 1 && /name/i.test(cells.join()), encoding)!;
  return new Table(sheet, HEADINGS, ['name']);
}

async function read(file: string | Buffer, encoding?: string) {
  const rows: unknown[] = [];
  await tableOf(file, encoding).forEach((row) => rows.push([row.text('name'), row.text('price')]));
  return rows;
}

async function cents(...prices: string[]) {
  const table = tableOf(['Name;Price', ...prices.map((price) => `a;${price}`)].join('\n'));
  const numbers = await Numbers.of(table, ['price']);
  const amounts: unknown[] = [];
  await table.forEach((row) => amounts.push(numbers.cents(row, 'price')));
  return amounts;
}

const bytes = (text: string) => Buffer.from(text, 'latin1');
const ENCODINGS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(`\ufeff${text}`),
  (text: string) => Buffer.from(text, 'utf16le'),
  (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];

describe('a table', () => {
  it('gives back its cells in any Unicode encoding, with any delimiter and line ending', async () => {
    const cell = fc
      .string({ unit: fc.constantFrom(...'ab1 ,;\t|"\néł猫🙂'), minLength: 1 })
      .map((text) => `a${text}`.trim());
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(cell, cell)),
        fc.constantFrom(...ENCODINGS),
        fc.constantFrom(',', ';', '\t', '|'),
        fc.constantFrom('\n', '\r\n', '\r'),
        async (rows, encode, delimiter, ending) => {
          const quote = (text: string) =>
            /["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
          const lines = [['Name', 'Price'], ...rows].map((cells) => cells.map(quote).join(delimiter));
          expect(await read(encode(lines.join('\n').replaceAll('\n', ending)))).toEqual(rows);
        },
      ),
      SEEDED,
    );
  });

  it('keeps characters and line endings whole in a file of many pieces', async () => {
    const rows = await read(`Name,Price\r\n${'"é\r\n猫",1\r\n'.repeat(70_000)}`);
    expect(rows).toHaveLength(70_000);
    expect(new Set(rows.map(String))).toEqual(new Set(['é\n猫,1']));
  });

  it('finds columns in any order and case, under a title, among empty, short and padded rows', async () => {
    const file = 'sep=;\nOur "best" goods\n\n UNIT_PRICE ;name\n1; Mug \n;\n\n2\n UNIT_PRICE ;name\n3; "Pen"\r\n';
    expect(await read(file)).toEqual([
      ['Mug', '1'],
      [null, '2'],
      ['Pen', '3'],
    ]);
  });

  it('reads Windows-1252, and any encoding that is named', async () => {
    expect(await read(bytes('Name,Price\n\x93Caf\xe9\x94,\x802'))).toEqual([['“Café”', '€2']]);
    expect(await read(bytes('Name,Price\n\xd7\xe0\xe9,2'), 'windows-1251')).toEqual([['Чай', '2']]);
  });

  it('names the columns that hold something but were not read', async () => {
    const table = tableOf('Name,Colour,Note,\nMug,red,,x');
    await table.forEach(() => {});
    expect(table.ignoredColumns).toEqual(['Colour', '#4']);
  });

  it.each([
    [
      'Cyrillic',
      bytes('Name,Price\n\xca\xf0\xf3\xe6\xea\xe0,2'),
      /^line 2: "Êðóæêà" is neither UTF-8 nor Windows-1252.*--encoding/,
    ],
    ['Polish', bytes('Name,Price\nBia\xb3y,2'), /line 2: "Bia³y"/],
    ['Chinese', bytes('Name,Price\n\xb1\xe6\xb9\xb5,2'), /neither UTF-8 nor/],
    ['two encodings', bytes('Name,Price\nCaf\xe9,1\nCaf\xc3\xa9,2'), /line 3: "CafÃ©"/],
    ['a false byte-order mark', bytes('\xef\xbb\xbfName,Price\nCaf\xe9,1'), /not valid utf-8/],
    ['a workbook', bytes('PK\x03\x04'), /workbook/],
    ['nothing', '', /the file is empty/],
    ['a column twice', 'Name,Price,Unit price', /^row 1: "Price" and "Unit price" are the same column/],
    [
      'an unquoted decimal comma',
      'Name,Price,Note\n"a\nb",1,\nMug,12,50,',
      /^row 3: it has 4 cells, but the header has 3/,
    ],
    ['an open quote', 'Name,Price\nMug,1\n\n"Pen,2\nCup,3', /^row 4, column "Name": a double quote opens a cell/],
    ['a stray quote', 'Title\nName,Price\nMug,1\nPen,2"\n', /^row 4, column "Price": a double quote is out of place/],
    ['a last row that is cut off', 'Name,Price,Note\nMug,12.50,\nPen,12', /^row 3: the file seems cut off/],
    ['a NUL', 'Name,Price\nMug\0,1', /^row 2, column "Name": the cell holds a NUL/],
  ])('refuses a file with %s', async (_, file, message) => {
    await expect(read(file)).rejects.toThrow(message);
  });
});

describe('an amount', () => {
  it('is exact to the cent in every way of writing it', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 0, max: 2 ** 31 - 1 }),
        fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'pl-PL'),
        fc.constantFrom('decimal' as const, 'currency' as const),
        fc.boolean(),
        async (amount, locale, style, useGrouping) => {
          const format = { style, useGrouping, currency: 'EUR', minimumFractionDigits: 2 };
          expect(await cents((amount / 100).toLocaleString(locale, format))).toEqual([amount]);
        },
      ),
      SEEDED,
    );
  });

  it('may be short, or carry the noise of a spreadsheet', async () => {
    expect(await cents('75', '.5', '19.989999999999998', '1.25E+01', '')).toEqual([7500, 50, 1999, 1250, null]);
  });

  it('takes its decimal mark from the other amounts', async () => {
    expect(await cents('1,200', '9.99')).toEqual([120_000, 999]);
    expect(await cents('1,200', '9,99')).toEqual([120, 999]);
  });

  it.each([
    [['1,200', '5'], /^row 2, column "Price": "1,200" may be 1200 or 1.2\./],
    [['9.99', '1,200', '9,99'], /^row 3, column "Price": "1,200" may be/],
    [['0.125'], /"0.125" has more than two decimals/],
    [['1,2,3'], /"1,2,3" is not a number/],
    [['n/a', '12 each'], /^row 2.*"n\/a" is not a number.\nrow 3.*"12 each" is not a number.$/],
    [['$1', '€2'], /^row 3.*another currency/],
  ])('is refused in %j', async (prices, message) => {
    await expect(cents(...prices)).rejects.toThrow(message);
  });
});
