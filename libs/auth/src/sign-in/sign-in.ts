import { Injectable } from '@nestjs/common';
import { API_PREFIX, type OperationOptions, unauthorized } from '#lib/api';
import { Database } from '#lib/platform';
import { verifyPassword } from '../password/password-hash.js';
import { AccessTokens, type Holder } from '../tokens/access-tokens.js';
import type { Credentials } from './credentials.js';
import { canonical, type Realm } from './realm.js';

export type Session = Record<string, string>;

export const answersWithSession = ({ owner }: Realm): OperationOptions => ({
  access: 'public',
  ignoresToken: true,
  status: 200,
  returns: {
    type: 'object',
    required: ['token', owner.key],
    properties: { token: { type: 'string' }, [owner.key]: { type: 'string', format: 'iri-reference' } },
  },
});

@Injectable()
export class SignIn {
  constructor(
    private readonly database: Database,
    private readonly accessTokens: AccessTokens,
  ) {}

  async withPassword(realm: Realm, { email, password }: Credentials): Promise<Session> {
    const { section, table, owner, idByLogin } = realm;
    const found = await this.database.query<Holder & { password: string | null; ownerId: number }>(
      `select id, token_version as "tokenVersion", password, ${owner.column} as "ownerId"
       from ${table} where enabled and id = (${idByLogin})`,
      [canonical(email)],
    );
    const account = found.at(0);
    if (!(await verifyPassword(account?.password, password)) || !account) {
      throw unauthorized('The e-mail address or the password is wrong, or the account is not enabled.');
    }
    await this.database.query(`update ${table} set last_login = now() where id = $1`, [account.id]);
    return {
      token: await this.accessTokens.issue(section, account),
      [owner.key]: `${API_PREFIX}/${section}${owner.collection}/${account.ownerId}`,
    };
  }
}
