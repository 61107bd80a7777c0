import { Secrets } from './secrets.js';

const secrets = new Secrets('the secret of one shop, long enough');

describe('secrets', () => {
  it('give each purpose a key of its own, the same in every process', () => {
    expect(secrets.key('shop token')).toHaveLength(32);
    expect(secrets.key('shop token')).toEqual(new Secrets('the secret of one shop, long enough').key('shop token'));
    expect(secrets.key('shop token')).not.toEqual(secrets.key('admin token'));
  });

  it.each(['', 'gateway key', 'clé 🔑'])('encrypt %j differently each time, and decrypt it', (text) => {
    expect(secrets.encrypt(text)).not.toBe(secrets.encrypt(text));
    expect(secrets.decrypt(secrets.encrypt(text))).toBe(text);
  });

  it('refuse a value that was changed, cut, or encrypted for another purpose or with another secret', () => {
    const sealed = secrets.encrypt('gateway key');
    const changed = sealed.slice(0, 22) + (sealed[22] === 'A' ? 'B' : 'A') + sealed.slice(23);
    const others = [secrets.encrypt('gateway key', 'other'), new Secrets('another').encrypt('gateway key')];
    for (const value of [changed, sealed.slice(0, -8), 'gateway key', '', ...others]) {
      expect(() => secrets.decrypt(value)).toThrow('it is damaged, or CARTWRIGHT_SECRET has changed');
    }
  });
});
