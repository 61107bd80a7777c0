import { Body } from '@nestjs/common';
import { Ctx, Operation, type RequestContext, ResourceController } from '#lib/api';
import { answersWithTokens, Credentials, RefreshToken, Sessions, SignIn, type Tokens } from '#lib/auth';
import { AdminUser } from '../administrator/admin-user.entity.js';
import { adminRealm } from './admin-realm.js';

@ResourceController('admin', AdminUser, { defaults: answersWithTokens(adminRealm) })
export class AdminSignInController {
  constructor(
    private readonly signIn: SignIn,
    private readonly sessions: Sessions,
  ) {}

  @Operation.post('/administrators/token', { name: 'sylius_api_admin_authentication_token', summary: 'Signs in.' })
  withPassword(@Ctx() context: RequestContext, @Body() credentials: Credentials): Promise<Tokens> {
    return this.signIn.withPassword(adminRealm, context, credentials);
  }

  @Operation.post('/administrators/token/refresh', {
    name: 'cartwright_api_admin_token_refresh',
    summary: 'Trades a refresh token for new tokens.',
  })
  refresh(@Body() { refreshToken }: RefreshToken): Promise<Tokens> {
    return this.signIn.withRefreshToken(adminRealm, refreshToken);
  }

  @Operation.post('/administrators/token/revoke', {
    name: 'cartwright_api_admin_token_revoke',
    summary: 'Signs out: ends a refresh token and the access tokens that came with it.',
    status: 204,
    returns: undefined,
  })
  revoke(@Body() { refreshToken }: RefreshToken): Promise<void> {
    return this.sessions.end(adminRealm, refreshToken);
  }
}
