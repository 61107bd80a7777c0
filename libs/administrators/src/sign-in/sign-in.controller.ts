import { Body } from '@nestjs/common';
import { Operation, ResourceController } from '#lib/api';
import { answersWithSession, Credentials, type Session, SignIn } from '#lib/auth';
import { AdminUser } from '../administrator/admin-user.entity.js';
import { adminRealm } from './admin-realm.js';

@ResourceController('admin', AdminUser, { defaults: answersWithSession(adminRealm) })
export class AdminSignInController {
  constructor(private readonly signIn: SignIn) {}

  @Operation.post('/administrators/token', { name: 'sylius_api_admin_authentication_token', summary: 'Signs in.' })
  withPassword(@Body() credentials: Credentials): Promise<Session> {
    return this.signIn.withPassword(adminRealm, credentials);
  }
}
