import { Body } from '@nestjs/common';
import { Operation, ResourceController } from '#lib/api';
import { answersWithSession, Credentials, type Session, SignIn } from '#lib/auth';
import { Customer } from '../customer/customer.entity.js';
import { shopRealm } from './shop-realm.js';

@ResourceController('shop', Customer, { defaults: answersWithSession(shopRealm) })
export class ShopSignInController {
  constructor(private readonly signIn: SignIn) {}

  @Operation.post('/customers/token', { name: 'sylius_api_shop_authentication_token', summary: 'Signs in.' })
  withPassword(@Body() credentials: Credentials): Promise<Session> {
    return this.signIn.withPassword(shopRealm, credentials);
  }
}
