import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { parse as parseYaml } from 'yaml';
import { ApiError } from '../../errors/api-error.js';
import { decodeCsv, encodeCsv } from './csv.js';
import { decodeXml, encodeXml } from './xml.js';
import { decodeYaml, encodeYaml } from './yaml.js';

const SEEDED = { seed: 20260301, numRuns: 200 };
const LIMITS = { nesting: 32, bodyBytes: 1_000_000 };

const AWKWARD = [...'\'"=+-@<>&#*!|;,.:\\ \t\r\n\u0085\u2028\ufeffé😀01', ']]>', 'NO', 'null', '<<', '---'];
const text = fc.string({ unit: fc.constantFrom(...AWKWARD, 'a', 'b'), maxLength: 6 });
/** Keys that are all numbers stand for a list, and a heading loses the spaces around it. */
const key = text.map((each) => `k${each}k`);
/** Without empty or single lists, which only a field's type can tell from a single value. */
const { tree } = fc.letrec<{ tree: object; value: unknown }>((tie) => ({
  tree: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
  value: fc.oneof({ maxDepth: 3 }, text, tie('tree'), fc.array(tie('value'), { minLength: 2, maxLength: 3 })),
}));

const xml = (body: string | Buffer) => decodeXml(Buffer.from(body), LIMITS.nesting);
const csv = (body: string | Buffer) => decodeCsv(Buffer.from(body), LIMITS.nesting);
const yaml = (body: string | Buffer) => decodeYaml(Buffer.from(body), LIMITS);

describe.each([
  ['XML', xml, ['<a>', '</a>', '<item key="0">', '</item>', '&', '<![CDATA[', ']]>', '<?xml version="1.0"?>', 'x']],
  ['CSV', csv, ['a', '.', '0', ',', ';', '"', '\n', '\r', '\\', "'", '=']],
  ['YAML', yaml, ['a', ': ', '- ', '\n', '  ', '&a ', '*a', '<<', '[', ']', '{', '}', '? ', '!!set ', '"', '|']],
])('reading %s', (_name, read, pieces) => {
  it('gives a value or a refusal, whatever it is sent', () => {
    const check = (body: string) => {
      try {
        read(body);
      } catch (error) {
        expect(error).toBeInstanceOf(ApiError);
      }
    };
    fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 }), check), SEEDED);
  });
});

describe('XML', () => {
  it('reads back what it wrote', () => {
    fc.assert(
      fc.property(tree, (data) => expect(xml(encodeXml(data))).toEqual(data)),
      SEEDED,
    );
  });

  it('repeats the element of a list, and writes null as an empty one and booleans as 1 and 0', () => {
    expect(encodeXml([{ tags: ['a', 'b'], none: [], note: null, on: true, off: false, '2 b': -1.5 }])).toBe(
      '<?xml version="1.0"?>\n<response><item key="0"><tags>a</tags><tags>b</tags><none/><note/><on>1</on>' +
        '<off>0</off><item key="2 b">-1.5</item></item></response>\n',
    );
  });

  it('replaces the characters that it cannot hold', () => {
    expect(xml(encodeXml({ a: 'x\u0001\u000b\uffff\ud800y', '\u0002': 'z' }))).toEqual({
      a: 'x\ufffd\ufffd\ufffd\ufffdy',
      '\ufffd': 'z',
    });
  });

  it('reads the encoding that a document declares or marks', () => {
    const declared = '<?xml version="1.0" encoding="ISO-8859-1"?><a><b>é</b></a>';
    expect(xml(Buffer.from(declared, 'latin1'))).toEqual({ b: 'é' });
    expect(xml(Buffer.from('\ufeff<a><b>é</b></a>', 'utf16le'))).toEqual({ b: 'é' });
  });

  it.each([
    ['<!DOCTYPE a [<!ENTITY b "c">]><a><b>&b;</b></a>', 'DOCTYPE'],
    ['<a><b>&nbsp;</b></a>', 'undefined entity'],
    ['<a><b>1</b></a><a/>', 'only one root'],
    ['<a><b>Very <i>fine</i></b></a>', '"b" holds both text and elements'],
    ['<a>'.repeat(50_000), 'nested more than 32 levels'],
  ])('refuses a faulty document (%#)', (body, reason) => expect(() => xml(body)).toThrow(reason));
});

describe('CSV', () => {
  it('reads back what it wrote', () => {
    fc.assert(
      fc.property(tree, (data) => expect(csv(encodeCsv([data]))).toEqual(data)),
      SEEDED,
    );
  });

  it('starts no cell and no heading as a formula', () => {
    const check = (heading: string, value: string) => {
      const cells = parseCsv(encodeCsv([{ [heading]: value, other: 'x' }])).flat();
      for (const cell of cells) expect(cell).not.toMatch(/^(?!-\d+(\.\d+)?$)(\s*[=+\-@]|[\t\r])/);
    };
    fc.assert(fc.property(text, text, check), SEEDED);
  });

  it('leaves negative numbers as they are', () => {
    expect(encodeCsv([{ a: -500, b: '-0.5', c: '-1+2', d: '=A1', e: '@home', f: 'a;=1' }])).toBe(
      `a,b,c,d,e,f\n-500,-0.5,'-1+2,'=A1,'@home,"a;=1"\n`,
    );
  });

  it('has a column for each key that any row has, those of one list together', () => {
    const rows = [
      { images: [], on: true, note: null },
      { images: [{ path: 'a' }, { path: 'b' }], on: false, note: null },
    ];
    expect(encodeCsv(rows)).toBe('images.0.path,images.1.path,on,note\n,,1,\na,b,0,\n');
  });

  it.each([
    'code;name\r\nA;"é, b"\r\n',
    '\ufeffcode\tname\nA\té, b',
    'sep=;\ncode;name;\n\nA;é, b;\n;;\n',
    ' code , name\rA , "é, b"\r',
    Buffer.from('\ufeffcode,name\nA,"é, b"\n', 'utf16le'),
  ])('reads a row as spreadsheets save it (%#)', (body) => expect(csv(body)).toEqual({ code: 'A', name: 'é, b' }));

  it.each([
    ['code\nA\nB\n', 'one row'],
    ['code,name\nA,b,c\n', '3 cells for 2 headings'],
    ['code,code\nA,B\n', '"code" clashes'],
    ['a,a.b\n1,2\n', '"a.b" clashes'],
    ['code\n"A\n', 'not valid CSV'],
    [Buffer.from('name\né\n', 'latin1'), 'Send it in UTF-8'],
    [`${'a.'.repeat(50_000)}a\n1\n`, 'nested more than 32 levels'],
  ])('refuses a faulty table (%#)', (body, reason) => expect(() => csv(body)).toThrow(reason));
});

describe('YAML', () => {
  it('reads back what it wrote, as does a parser of YAML 1.1', () => {
    const value = fc.oneof(text, tree, fc.jsonValue({ maxDepth: 2 }));
    const check = (given: object) => {
      const data = JSON.parse(JSON.stringify(given));
      expect(yaml(encodeYaml(data))).toEqual(data);
      expect(parseYaml(encodeYaml(data), { version: '1.1' })).toEqual(data);
    };
    fc.assert(fc.property(fc.dictionary(text, value, { maxKeys: 4 }), check), SEEDED);
  });

  it('follows aliases and merges', () => {
    expect(yaml('en: &text { name: Mug, slug: mug }\nde: { <<: *text, slug: becher }\nfr: *text')).toEqual({
      en: { name: 'Mug', slug: 'mug' },
      de: { name: 'Mug', slug: 'becher' },
      fr: { name: 'Mug', slug: 'mug' },
    });
  });

  const levels = (line: (above: string) => string) =>
    Array.from({ length: 12 }, (_, index) => `a${index + 1}: &a${index + 1} ${line(`*a${index}`)}`).join('\n');

  it.each([
    [`a0: &a0 ${'x'.repeat(100)}\n${levels((above) => `[${Array(9).fill(above).join()}]`)}`, 'too large'],
    [
      `a0: &a0 {x: ${'x'.repeat(100)}}\n${levels((above) => `{<<: [${Array(9).fill(above).join(', ')}]}`)}`,
      'too large',
    ],
    ['a: &a [*a]', 'nested more than 32 levels'],
    [`a: ${'['.repeat(40)}${']'.repeat(40)}`, 'nested more than 32 levels'],
    [`a: ${'['.repeat(10_000)}${']'.repeat(10_000)}`, /nested more than 32 levels|not valid YAML/],
    [`a: [${'1,'.repeat(60_000)}]`, 'too many values'],
    ['a: *missing', 'No anchor'],
    ['a: !!binary aGk=', 'line 1'],
    ['a: 1\n---\nb: 2', 'one document only'],
  ])('refuses a faulty document (%#)', (body, reason) => expect(() => yaml(body)).toThrow(reason));
});
