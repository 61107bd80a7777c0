import { Injectable } from '@nestjs/common';
import { API_PREFIX, IRI, type OperationOptions, type RequestContext, unauthorized } from '#lib/api';
import { Database } from '#lib/platform';
import { verifyPassword } from '../password/password-hash.js';
import { type Grant, Sessions } from '../session/sessions.js';
import { clientOf } from '../throttle/client.js';
import { type Attempt, Throttle } from '../throttle/throttle.js';
import { AccessTokens, type Holder } from '../tokens/access-tokens.js';
import type { Credentials } from './credentials.js';
import { accountsOf, canonical, type Realm } from './realm.js';

export type Tokens = Record<string, string | undefined>;

interface Candidate extends Holder {
  readonly password: string | null;
  readonly ownerId: number;
}

export const answersWithTokens = ({ owner }: Realm): OperationOptions => ({
  access: 'public',
  ignoresToken: true,
  status: 200,
  returns: {
    type: 'object',
    required: ['token', owner.key],
    properties: {
      token: { type: 'string' },
      [owner.key]: IRI,
      refreshToken: { type: 'string', description: 'Only when asked for. It can be used once.' },
    },
  },
});

/** An e-mail address goes before a username that reads the same. */
const byLogin = (realm: Realm): string => `
  select id, token_version as "tokenVersion", password, ${realm.owner.column} as "ownerId"
  from ${realm.table} where enabled and id = coalesce(
    (select account.id from ${accountsOf(realm)} where owner.email_canonical = $1),
    (select min(id) from ${realm.table} where username_canonical = $1))`;

@Injectable()
export class SignIn {
  constructor(
    private readonly database: Database,
    private readonly accessTokens: AccessTokens,
    private readonly sessions: Sessions,
    private readonly throttle: Throttle,
  ) {}

  /** An unknown name, a wrong password and a disabled account take the same steps and get the same answer. */
  async withPassword(realm: Realm, context: RequestContext, credentials: Credentials): Promise<Tokens> {
    const login = canonical(credentials.email);
    const [target, client] = [`${realm.section} ${login}`, clientOf(context)];
    const attempts: Attempt[] = [
      ['sign-in', `${client} ${target}`],
      ['sign-in-by-client', client],
      ['sign-in-to-account', target],
    ];
    const account = (await this.database.query<Candidate>(byLogin(realm), [login])).at(0);
    const isRight = await this.throttle.guess(attempts, () => verifyPassword(account?.password, credentials.password));
    if (!isRight || !account) {
      throw unauthorized('The e-mail address or the password is wrong, or the account is not enabled.');
    }
    await this.database.query(`update ${realm.table} set last_login = now() where id = $1`, [account.id]);
    const session = credentials.refresh ? await this.sessions.open(realm, account) : {};
    return this.answer(realm, { ...account, ...session });
  }

  async withRefreshToken(realm: Realm, refreshToken: string): Promise<Tokens> {
    return this.answer(realm, await this.sessions.rotate(realm, refreshToken));
  }

  private async answer({ section, owner }: Realm, grant: Grant): Promise<Tokens> {
    return {
      token: await this.accessTokens.issue(section, grant),
      [owner.key]: `${API_PREFIX}/${section}${owner.collection}/${grant.ownerId}`,
      refreshToken: grant.refreshToken,
    };
  }
}
