import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { readConfigFiles } from './config-files.js';

let dir: string;
beforeEach(() => {
  dir = mkdtempSync(join(tmpdir(), 'cartwright-config-'));
  mkdirSync(join(dir, 'api'));
});
afterEach(() => rmSync(dir, { recursive: true }));

const short = (text: string) => text.replace(join(dir, 'api') + sep, '');

function read(files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dir, 'api', name), content);
  return readConfigFiles(dir);
}

function refusalOf(content: string | Buffer) {
  try {
    return read({ 'a.yaml': content });
  } catch (error) {
    return short((error as Error).message);
  }
}

const operation = (line: string) => `Product:\n  operations:\n    mine:\n      ${line}\n`;

describe('reading the files', () => {
  it('takes them in the order of their names, and only visible YAML', () => {
    const layers = read({ 'b.yml': 'B: ~', 'a.yaml': 'A: ~\n---\nC: ~', '._a.yaml': '\0\x05', 'notes.txt': '[' });
    expect(layers.map(({ data }) => Object.keys(data))).toEqual([['A'], ['C'], ['B']]);
  });

  it('takes a missing folder, an empty file and one of comments as no change', () => {
    expect(readConfigFiles(join(dir, 'missing'))).toEqual([]);
    expect(read({ 'a.yaml': '', 'b.yaml': '# later\n', 'c.yaml': '---\n' }).map(({ data }) => data)).toEqual([{}]);
  });

  const text = 'Product:\r\n  description: Café\r\n';
  it.each([
    ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['lines that end in a carriage return', Buffer.from(text.replaceAll('\n', ''))],
  ])('reads %s', (_, bytes) => {
    const [layer] = read({ 'a.yaml': bytes });
    expect(layer.data).toEqual({ Product: { description: 'Café' } });
    expect(short(layer.originOf(['Product', 'description']))).toBe('a.yaml:2');
  });

  it('knows the line of a list entry, whatever was inherited before it', () => {
    const [layer] = read({ 'a.yaml': operation('filters   (unset):\n        - one\n        - two') });
    const path = ['Product', 'operations', 'mine', 'filters'];
    expect(short(layer.originOf(path))).toBe('a.yaml:4');
    expect(short(layer.originOf([...path, 7], 'two'))).toBe('a.yaml:6');
  });

  it('follows aliases and merge keys', () => {
    const [layer] = read({ 'a.yaml': 'A:\n  defaults: &shared\n    status: 200\nB:\n  defaults:\n    <<: *shared\n' });
    expect(layer.data.B).toEqual({ defaults: { status: 200 } });
    expect(short(layer.originOf(['B', 'defaults', 'status']))).toBe('a.yaml:3');
  });

  it('takes "uriTemplate" for "path"', () => {
    const [layer] = read({ 'a.yaml': operation('uriTemplate: /shop/mine') });
    expect(layer.data).toEqual({ Product: { operations: { mine: { path: '/shop/mine' } } } });
    expect(short(layer.originOf(['Product', 'operations', 'mine', 'path'], '/shop/mine'))).toBe('a.yaml:4');
  });
});

describe('a file that is not sound YAML', () => {
  const doubling = Array.from({ length: 20 }, (_, n) => `A${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n');

  it.each([
    ['an open bracket', 'Product:\n  types: [a\nTaxon: ~\n', /^a\.yaml:3: this is not valid YAML/],
    ['a key twice', 'Product: ~\nTaxon: ~\nProduct: ~\n', /^a\.yaml:3: this key is in its map twice/],
    ['a tab', 'Product:\n\tshortName: A\n', /^a\.yaml:2: .* tab\. Use spaces/],
    ['a no-break space after a key', 'Product:\n  path: /a\n  shortName:\u00A0A\n', /^a\.yaml:3: .*no-break space/],
    ['no-break spaces as indentation', 'Product:\n\u00A0\u00A0shortName: A\n', /^a\.yaml:2: .*no-break space/],
    ['a tag of PHP', 'Product:\n  shortName: !php/const A\n', /^a\.yaml:2: .*!php\/const/],
    ['an alias without an anchor', 'Product: *mine\n', /^a\.yaml:1: no anchor "&mine"/],
    ['an alias of itself', 'Product: &a\n  defaults: *a\n', /^a\.yaml:2: .*refer to itself/],
    ['a merge of itself', 'Product: &a\n  <<: *a\n', /^a\.yaml:2: .*refer to itself/],
    ['a merge of a text', 'Product:\n  <<: a\n', /^a\.yaml:2: "<<" takes a map/],
    ['aliases that multiply', `A0: &a0 x\n${doubling}`, /^a\.yaml:\d+: .*over 20000 values/],
    ['a list at the top', '# resources\n- Product\n', /^a\.yaml:2: a file holds a map/],
    ['a code page', Buffer.from('Product:\n  description: Café\n', 'latin1'), /^a\.yaml:2: .*Save the file as UTF-8/],
    ['UTF-32', Buffer.from('fffe000041000000', 'hex'), /^a\.yaml: .*UTF-32/],
  ])('is refused for %s', (_, content, message) => {
    expect(refusalOf(content)).toMatch(message);
  });

  it('is refused if it is a folder', () => {
    mkdirSync(join(dir, 'api/b.yaml'));
    expect(refusalOf('')).toMatch(/^b\.yaml: cannot be read/);
  });
});

describe('a setting that the schema does not have', () => {
  it.each([
    ['fliters: [a]', 'unknown setting "fliters"; did you mean "filters"?'],
    ['filters(unset): ~', 'unknown setting "filters(unset)"; did you mean "filters (unset)"?'],
    ['groups: a', '"groups" takes a list, not "a".'],
    ['groups (unset): a', '"groups" takes a list, not "a".'],
    ['groups: [a, 5]', 'an entry of "groups" takes a text, not 5.'],
    ['iriOnly: yes', '"iriOnly" takes true or false, not "yes".'],
    ['status: 99', '"status" must be >= 200.'],
    ['method: get', 'unknown value "get"; did you mean "GET"?'],
    ['order: { code: desc }', 'unknown value "desc"; did you mean "DESC"?'],
    ['order: { code: ~ }', '"code" has no value. To remove it, write "code (unset): ~".'],
    ['links: { id: { relaton: a } }', 'unknown setting "relaton"; did you mean "relation"?'],
    ['where: enabled', '"where" can only be set in code.'],
    ['normalizationContext: { groups: [a] }', '"normalizationContext" is API Platform\'s name. Write "groups: [...]".'],
    ['denormalization_context: {}', '"denormalization_context" is API Platform\'s name. Write "writeGroups: [...]".'],
    ['validationContext: {}', '"validationContext" is API Platform\'s name. Write "validationGroups: [...]".'],
    ['{ path: /a, uriTemplate: /b }', '"uriTemplate" is another name for "path". Keep one of them.'],
  ])('is refused in an operation: %s', (line, message) => {
    expect(refusalOf(operation(line))).toBe(`a.yaml:4: ${message}`);
  });

  it.each([
    ['operations: none', '"operations" takes a map, not "none".'],
    ['iri: [a]', '"iri" takes a text or a map, not a list.'],
    ['crud: { shop: [lsit] }', 'unknown value "lsit"; did you mean "list"?'],
    ['fields: { code: { type: strng } }', 'unknown type "strng"; did you mean "string"?'],
    ['security: a', '"security" is a setting of operations. Put it under one of them, or under "defaults".'],
    [
      'normalizationContext: {}',
      '"normalizationContext" is API Platform\'s name. Write "groups: [...]" under "defaults".',
    ],
  ])('is refused in a resource: %s', (line, message) => {
    expect(refusalOf(`Product:\n  ${line}\n`)).toBe(`a.yaml:2: ${message}`);
  });
});
