import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import type { Settings } from '#lib/settings';
import type { Queryable } from '../database/queryable.js';

const CIPHER = 'aes-256-gcm';
const FORMAT = 'v1.';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Keys for signing and encryption, all derived from one secret that every process on a database shares. */
export class Secrets {
  readonly #root: string;
  readonly #keys = new Map<string, Buffer>();

  constructor(root: string) {
    this.#root = root;
  }

  /** Uses `CARTWRIGHT_SECRET`, or else the secret that the first process to start left in the database. */
  static async load(settings: Settings, database: Queryable): Promise<Secrets> {
    if (settings.secret) return new Secrets(settings.secret);
    await database.query("INSERT INTO stored_secret (name, value) VALUES ('root', $1) ON CONFLICT DO NOTHING", [
      randomBytes(32).toString('hex'),
    ]);
    const [{ value }] = await database.query<{ value: string }>("SELECT value FROM stored_secret WHERE name = 'root'");
    return new Secrets(value);
  }

  /** 32 bytes for one purpose, which say nothing of the key for another. */
  key(purpose: string): Buffer {
    let key = this.#keys.get(purpose);
    if (!key) this.#keys.set(purpose, (key = Buffer.from(hkdfSync('sha256', this.#root, 'cartwright', purpose, 32))));
    return key;
  }

  encrypt(text: string, purpose = 'data'): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.key(`encryption:${purpose}`), nonce);
    const sealed = Buffer.concat([nonce, cipher.update(text, 'utf8'), cipher.final(), cipher.getAuthTag()]);
    return FORMAT + sealed.toString('base64url');
  }

  decrypt(encrypted: string, purpose = 'data'): string {
    try {
      const sealed = Buffer.from(encrypted.startsWith(FORMAT) ? encrypted.slice(FORMAT.length) : '', 'base64url');
      const decipher = createDecipheriv(CIPHER, this.key(`encryption:${purpose}`), sealed.subarray(0, NONCE_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
      return Buffer.concat([decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
    } catch (cause) {
      throw new Error('Cannot decrypt a stored value: it is damaged, or CARTWRIGHT_SECRET has changed since.', {
        cause,
      });
    }
  }
}
