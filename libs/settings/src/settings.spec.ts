import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { UserError } from './user-error.js';
import { loadSettings } from './load-settings.js';

/** Every variable that `loadSettings` looks at. */
function variables() {
  const names: string[] = [];
  loadSettings(new Proxy({}, { get: (_, name: string) => void names.push(name) }));
  return names;
}

describe('settings', () => {
  it('serve on loopback, with an embedded database and no secret, when nothing is set', () => {
    expect(loadSettings({})).toMatchObject({
      host: '127.0.0.1',
      port: 3000,
      trustProxy: false,
      databaseUrl: undefined,
      secret: undefined,
      adminPassword: undefined,
      limits: { unitsPerLine: 1_000_000, linesPerCart: 2000, bodyBytes: 1_048_576, nesting: 32, pageSize: 500 },
    });
  });

  it('take an empty variable for an unset one', () => {
    expect(loadSettings({ PORT: '', DATABASE_URL: '' })).toMatchObject({ port: 3000, databaseUrl: undefined });
  });

  it.each([
    ['CARTWRIGHT_CART_EXPIRY', '36h', { cartExpirySeconds: 129_600 }],
    ['CARTWRIGHT_CART_EXPIRY', '90', { cartExpirySeconds: 90 }],
    ['CARTWRIGHT_MAX_BODY_SIZE', '512kB', { limits: { bodyBytes: 524_288 } }],
    ['CARTWRIGHT_RUN_JOBS', 'off', { runJobs: false }],
    ['CARTWRIGHT_PUBLIC_URL', 'https://Shop.example/api/', { publicUrl: 'https://shop.example/api' }],
    [
      'CARTWRIGHT_CORS_ORIGINS',
      'https://a.example/, http://b.example:81',
      { corsOrigins: ['https://a.example', 'http://b.example:81'] },
    ],
    ['CARTWRIGHT_CORS_ORIGINS', 'none', { corsOrigins: [] }],
    ['CARTWRIGHT_TRUST_PROXY', '10.0.0.0/8, ::1', { trustProxy: ['10.0.0.0/8', '::1'] }],
    [
      'DATABASE_URL',
      'postgres://shop@/shop?host=/run/postgresql',
      { databaseUrl: 'postgres://shop@/shop?host=/run/postgresql' },
    ],
  ])('read %s=%s', (name, value, expected) => {
    expect(loadSettings({ [name]: value })).toMatchObject(expected);
  });

  it.each([
    ['PORT', '65536'],
    ['CARTWRIGHT_CART_EXPIRY', '2 weeks'],
    ['CARTWRIGHT_CART_EXPIRY', '0'],
    ['CARTWRIGHT_MAX_IMPORT_SIZE', '2GB'],
    ['CARTWRIGHT_TRUST_PROXY', '1'],
    ['CARTWRIGHT_TRUST_PROXY', '0.0.0.0/0'],
    ['CARTWRIGHT_CORS_ORIGINS', 'shop.example'],
    ['CARTWRIGHT_MAIL_FROM', 'Shop\r\nBcc: other@example.com <shop@example.com>'],
  ])('refuse %s=%j', (name, value) => {
    expect(() => loadSettings({ [name]: value })).toThrow(`${name} must be`);
  });

  it('report every mistake at once, with what is expected', () => {
    expect(() => loadSettings({ PORT: 'eighty', CARTWRIGHT_THROTTLING: 'maybe' })).toThrow(
      'PORT must be a whole number from 0 to 65535, but is "eighty".\n' +
        'CARTWRIGHT_THROTTLING must be true or false, but is "maybe".',
    );
  });

  it.each(['DATABASE_URL', 'SMTP_URL', 'CARTWRIGHT_SECRET'])('do not repeat a refused %s', (name) => {
    const load = () => loadSettings({ [name]: 'mysql://a:hunter2@b' });
    expect(load).toThrow(name);
    expect(load).not.toThrow('hunter2');
  });

  it('either read or explain any text', () => {
    const readsOrExplains = (name: string, value: string) => {
      try {
        return Object.isFrozen(loadSettings({ [name]: value }));
      } catch (error) {
        return error instanceof UserError && error.message.startsWith(`${name} must be`);
      }
    };
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.webUrl(), fc.stringMatching(/^\d{1,30} ?[a-z]{0,2}$/));
    fc.assert(fc.property(fc.constantFrom(...variables()), text, readsOrExplains), { seed: 1, numRuns: 1000 });
  });

  it('each have a row in the manual', () => {
    const manual = readFileSync(join(import.meta.dirname, '../../../docs/settings.md'), 'utf8');
    const rows = [...manual.matchAll(/^\| `([A-Z_]+)`/gm)].map(([, name]) => name);
    expect(rows.sort()).toEqual(variables().sort());
  });
});
