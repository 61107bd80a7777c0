import { Injectable } from '@nestjs/common';
import { type Caller, ContextSources } from '#lib/api';
import { AccessTokens, invalidToken } from '#lib/auth';
import { Database } from '#lib/platform';

const ADMINISTRATOR = `
  select id, email, verified_at is not null as verified
  from admin_user where id = $1 and token_version = $2 and enabled`;

@Injectable()
export class AdminAuthenticator {
  constructor(
    private readonly database: Database,
    private readonly accessTokens: AccessTokens,
    sources: ContextSources,
  ) {
    sources.authenticators.set('admin', (token) => this.authenticate(token));
  }

  private async authenticate(token: string): Promise<Caller> {
    const { id, tokenVersion } = await this.accessTokens.holderOf('admin', token);
    const administrator = (await this.database.query<Omit<Caller, 'may'>>(ADMINISTRATOR, [id, tokenVersion])).at(0);
    if (!administrator) throw invalidToken();
    return { ...administrator, may: () => true };
  }
}
