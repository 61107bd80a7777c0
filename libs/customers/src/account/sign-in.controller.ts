import { Body } from '@nestjs/common';
import { Ctx, Operation, type RequestContext, ResourceController } from '#lib/api';
import { answersWithTokens, Credentials, RefreshToken, Sessions, SignIn, type Tokens } from '#lib/auth';
import { Customer } from '../customer/customer.entity.js';
import { shopRealm } from './shop-realm.js';

@ResourceController('shop', Customer, { defaults: answersWithTokens(shopRealm) })
export class ShopSignInController {
  constructor(
    private readonly signIn: SignIn,
    private readonly sessions: Sessions,
  ) {}

  @Operation.post('/customers/token', { name: 'sylius_api_shop_authentication_token', summary: 'Signs in.' })
  withPassword(@Ctx() context: RequestContext, @Body() credentials: Credentials): Promise<Tokens> {
    return this.signIn.withPassword(shopRealm, context, credentials);
  }

  @Operation.post('/customers/token/refresh', {
    name: 'cartwright_api_shop_token_refresh',
    summary: 'Trades a refresh token for new tokens.',
  })
  refresh(@Body() { refreshToken }: RefreshToken): Promise<Tokens> {
    return this.signIn.withRefreshToken(shopRealm, refreshToken);
  }

  @Operation.post('/customers/token/revoke', {
    name: 'cartwright_api_shop_token_revoke',
    summary: 'Signs out: ends a refresh token and the access tokens that came with it.',
    status: 204,
    returns: undefined,
  })
  revoke(@Body() { refreshToken }: RefreshToken): Promise<void> {
    return this.sessions.end(shopRealm, refreshToken);
  }
}
