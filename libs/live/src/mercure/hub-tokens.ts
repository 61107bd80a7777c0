import { Injectable } from '@nestjs/common';
import { SignJWT } from 'jose/jwt/sign';
import { jwtVerify } from 'jose/jwt/verify';
import { isRecord, unauthorized } from '#lib/api';
import { Secrets } from '#lib/platform';
import { Settings } from '#lib/settings';

/** The topic selectors in a token's `mercure` claim. */
export interface Claim {
  readonly publish?: readonly string[];
  readonly subscribe?: readonly string[];
}

export interface Rights extends Claim {
  /** In milliseconds since 1970. */
  readonly expiresAt?: number;
}

const selectorsIn = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((each) => typeof each === 'string') : [];

/** The hub's JWTs. They have a key of their own, so an access token is none of them. */
@Injectable()
export class HubTokens {
  private readonly key: Uint8Array;

  constructor({ mercureSecret }: Settings, secrets: Secrets) {
    this.key = mercureSecret ? Buffer.from(mercureSecret) : secrets.key('mercure');
  }

  sign(mercure: Claim, seconds: number): Promise<string> {
    return new SignJWT({ mercure })
      .setProtectedHeader({ alg: 'HS256' })
      .setExpirationTime(`${seconds}s`)
      .sign(this.key);
  }

  async verify(token: string): Promise<Rights> {
    const { payload } = await jwtVerify(token, this.key, { algorithms: ['HS256'] }).catch(() => {
      throw unauthorized('This is not a token for the hub, or it has expired.');
    });
    const claim = isRecord(payload.mercure) ? payload.mercure : {};
    return {
      publish: selectorsIn(claim.publish),
      subscribe: selectorsIn(claim.subscribe),
      expiresAt: payload.exp && payload.exp * 1000,
    };
  }
}
