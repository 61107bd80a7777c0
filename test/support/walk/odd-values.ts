/** JSON text that `JSON.stringify` could not have written. */
export class Raw {
  constructor(readonly json: string) {}
}

const nested = (levels: number, open: string, close: string) =>
  new Raw(`${open.repeat(levels)}1${close.repeat(levels)}`);

const UNKNOWN_UUID = '00000000-0000-4000-8000-000000000000';
const LONG_NUMBERS = ['2147483648', '9007199254740993', '9223372036854775808', '9'.repeat(20), '9'.repeat(400)];
/** Names that every plain object answers to. */
const INHERITED = ['constructor', '__proto__', 'toString'];
const SYNTAX = ["'; select 1 --", '"\\%_', '$1 $& {a,b}', 'a\r\nBcc: x@example.com', '<b>', '../..', '😀', 'İß'];
const DATES = [
  '0000-00-00',
  '0001-01-01T00:00:00+14:00',
  '9999-12-31T23:59:59-14:00',
  '2025-02-30',
  '2025-01-01T24:60',
];
/** Text that does not compress, as an index entry would. */
const NOISE = Array.from({ length: 3000 }, (_, index) =>
  String.fromCodePoint(0x4e00 + ((index * index * 31) % 20_000)),
).join('');

/** By kind: values for any place in a body. */
export const ODD_JSON: Record<string, unknown[]> = {
  absent: [undefined],
  null: [null],
  'wrong scalar': [true, false, 0, 7, 1.5, 'text', '7'],
  'wrong container': [
    [],
    {},
    [null],
    [[]],
    [{}],
    ['text'],
    [7],
    { a: null },
    { '@id': null },
    { '@id': 7 },
    { length: 1 },
  ],
  number: [
    -1,
    2 ** 31 - 1,
    2 ** 31,
    2 ** 53 - 1,
    -(2 ** 53 - 1),
    2 ** 63,
    1e308,
    5e-324,
    new Raw('1e999'),
    new Raw('-0'),
  ],
  text: ['', ' ', 'x'.repeat(255), 'x'.repeat(256), NOISE, ...INHERITED, ...SYNTAX, ...DATES, ...LONG_NUMBERS],
  unstorable: ['a\0b', '\ud800', { 'a\0': 1 }, { '\udc00': 1 }, new Raw('{"__proto__":{"code":"x"}}')],
  nesting: [nested(20, '[', ']'), nested(20, '{"a":', '}'), nested(20_000, '[', ']'), nested(5000, '{"a":', '}')],
};

/** Keys for an object whose keys are the client's to choose. */
export const ODD_KEYS = ['', 'xx_XX', 'de_DE', '0', 'x'.repeat(300), 'constructor', 'toString', 'a.b[c]', '@id'];

export const ODD_BODIES = ['', ' ', '{', 'null', '7', '"text"', '[]', '[{}]', '{}', '{"@id":7}', '\ufeff{}'];

export const ODD_FILES = [
  Buffer.alloc(0),
  Buffer.from('text'),
  Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'),
];

const encoded = (texts: string[]) => texts.map(encodeURIComponent);

/** By kind, and percent-encoded: values for a part of a path or for a query parameter. */
export const ODD_IN_URL: Record<string, string[]> = {
  unknown: ['UNKNOWN', '999999', UNKNOWN_UUID, 'null', '', ...INHERITED],
  number: ['0', '-1', '1.5', '1e3', '1e999', '1e-99999', '0x1', '%201', 'NaN', '1..2', ...LONG_NUMBERS],
  unstorable: ['%00', 'a%00b', '%ED%A0%80', '%FF', '%', '%2500'],
  text: [...encoded(SYNTAX), ...encoded(DATES), 'x'.repeat(1000), 'x'.repeat(2000), 'a.'.repeat(200)],
};

export const ODD_HEADERS: Record<string, string[]> = {
  accept: ['text/csv', ';;;', 'application/json;q=x', '*/*;q=0', 'a/b,'.repeat(1000)],
  'accept-language': ['*', 'xx-XX', 'de;q=x', ';;;', 'constructor', 'é', 'en,'.repeat(1000)],
  authorization: ['', 'Bearer', 'Bearer a.b.c', 'Bearer e30.e30.', 'Bearer cwk_', 'Basic YTpi', 'Bearer é'],
  'content-type': ['', ';', 'text/plain', 'application/json; charset=utf-16', 'multipart/form-data; boundary=x'],
  host: ['unknown.example', '[::1]:1', 'constructor', 'a b', ':', 'x'.repeat(1000)],
};

/** IRIs of the same resource that lead nowhere, and other ways to write this one. */
export function brokenReferences(iri: string): unknown[] {
  const [stem, identifier] = [iri.slice(0, iri.lastIndexOf('/') + 1), iri.slice(iri.lastIndexOf('/') + 1)];
  return [
    ...['UNKNOWN', '999999', '9'.repeat(20), '', '%00', '%ED%A0%80', '%', `${identifier}/`].map((last) => stem + last),
    iri.replace(/\/(shop|admin)\//, (_, section) => (section === 'shop' ? '/admin/' : '/shop/')),
    `${iri}?a=1`,
    identifier,
    { '@id': iri },
    { '@id': `${stem}UNKNOWN` },
    [iri, iri],
  ];
}
