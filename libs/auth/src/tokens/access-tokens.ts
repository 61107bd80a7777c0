import { webcrypto } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { JWTExpired } from 'jose/errors';
import { SignJWT } from 'jose/jwt/sign';
import { jwtVerify } from 'jose/jwt/verify';
import { type ApiError, type Section, unauthorized } from '#lib/api';
import { Secrets } from '#lib/platform';
import { Settings } from '#lib/settings';

/** Whom a token was issued to. */
export interface Holder {
  readonly id: number;
  readonly tokenVersion: number;
  /** Of a token that came with a refresh token. */
  readonly sessionId?: string;
}

/** Whether a token still holds, as a condition on the row `account`. It takes `valuesOfHolder`. */
export const STANDS_BEHIND_TOKEN = `account.id = $1 and account.token_version = $2 and account.enabled
  and ($3::uuid is null or exists (select from session where id = $3))`;

export const valuesOfHolder = ({ id, tokenVersion, sessionId }: Holder): unknown[] => [id, tokenVersion, sessionId];

interface Verified extends Holder {
  readonly section: Section;
  readonly expiresAt: number;
}

const ALGORITHM = 'HS256';
const REMEMBERED = 5000;

const expired = (): ApiError => unauthorized('This token has expired. Sign in again.');
export const invalidToken = (): ApiError => unauthorized('This token is not valid here, or no longer. Sign in again.');

/** JWTs. Each section has a key and an audience of its own, so neither accepts the other's tokens. */
@Injectable()
export class AccessTokens {
  private readonly keys = new Map<Section, Promise<webcrypto.CryptoKey>>();
  /** Checking a signature takes a trip to the thread pool, which a token's later requests are spared. */
  private readonly verified = new Map<string, Verified>();

  constructor(
    private readonly secrets: Secrets,
    private readonly settings: Settings,
  ) {}

  async issue(section: Section, { id, tokenVersion, sessionId }: Holder): Promise<string> {
    return new SignJWT({ ver: tokenVersion, sid: sessionId })
      .setProtectedHeader({ alg: ALGORITHM, typ: 'JWT' })
      .setAudience(section)
      .setSubject(String(id))
      .setIssuedAt()
      .setExpirationTime(`${this.settings.accessTokenSeconds}s`)
      .sign(await this.key(section));
  }

  /** Throws a 401. Whether the account still stands behind the token is for the caller to check. */
  async holderOf(section: Section, token: string): Promise<Holder> {
    const verified = this.verified.get(token) ?? (await this.verify(section, token));
    if (verified.section !== section) throw invalidToken();
    if (verified.expiresAt <= Date.now()) throw expired();
    return verified;
  }

  private async verify(section: Section, token: string): Promise<Verified> {
    const options = { algorithms: [ALGORITHM], audience: section, requiredClaims: ['sub', 'exp', 'ver'] };
    const { payload } = await jwtVerify(token, await this.key(section), options).catch((error: unknown) => {
      throw error instanceof JWTExpired ? expired() : invalidToken();
    });
    const verified = {
      section,
      id: Number(payload.sub),
      tokenVersion: Number(payload.ver),
      sessionId: payload.sid as string | undefined,
      expiresAt: Number(payload.exp) * 1000,
    };
    if (this.verified.size >= REMEMBERED) this.verified.clear();
    this.verified.set(token, verified);
    return verified;
  }

  private key(section: Section): Promise<webcrypto.CryptoKey> {
    let key = this.keys.get(section);
    if (!key) {
      const bytes = this.secrets.key(`access-token:${section}`);
      key = webcrypto.subtle.importKey('raw', bytes, { name: 'HMAC', hash: 'SHA-256' }, false, ['sign', 'verify']);
      this.keys.set(section, key);
    }
    return key;
  }
}
