import { Body, Param } from '@nestjs/common';
import { Ctx, Operation, type OperationOptions, type RequestContext, ResourceController } from '#lib/api';
import { PasswordResets, ResetPassword } from '#lib/auth';
import { Customer } from '../customer/customer.entity.js';
import { ChangePassword, RegisterShopUser, RequestShopPasswordReset } from './account-commands.js';
import { shopNameOf } from './account-mail.js';
import { Registration } from './registration.js';
import { ShopPasswords } from './shop-passwords.js';
import { Verification } from './verification.js';

const signedIn: OperationOptions = { access: 'signed-in', ignoresToken: false };

@ResourceController('shop', Customer, { defaults: { status: 202, ignoresToken: true } })
export class ShopAccountController {
  constructor(
    private readonly registration: Registration,
    private readonly verification: Verification,
    private readonly passwords: ShopPasswords,
    private readonly resets: PasswordResets,
  ) {}

  @Operation.post('/customers', { summary: 'Registers an account.', status: 204 })
  register(@Ctx() context: RequestContext, @Body() input: RegisterShopUser): Promise<void> {
    return this.registration.register(context, input);
  }

  @Operation.post('/customers/verify', {
    name: 'sylius_api_shop_customer_post_verify',
    summary: 'Mails a new verification token.',
    ...signedIn,
  })
  requestVerification(@Ctx() context: RequestContext): Promise<void> {
    return this.verification.request(context);
  }

  @Operation.patch('/customers/verify/{token}', {
    name: 'sylius_api_shop_customer_patch_verify',
    summary: "Verifies the account's e-mail address.",
  })
  verify(@Ctx() context: RequestContext, @Param('token') token: string): Promise<void> {
    return this.verification.confirm(context, token);
  }

  @Operation.put('/customers/{id}/password', {
    name: 'sylius_api_shop_customer_put_password',
    summary: 'Changes the password, which ends all tokens.',
    status: 204,
    ...signedIn,
  })
  changePassword(@Ctx() context: RequestContext, @Body() input: ChangePassword): Promise<void> {
    return this.passwords.change(context, input);
  }

  @Operation.post('/customers/reset-password', {
    name: 'sylius_api_shop_customer_post_reset_password',
    summary: 'Mails a reset token, if the address has an account.',
  })
  requestReset(@Ctx() context: RequestContext, @Body() { email }: RequestShopPasswordReset): Promise<void> {
    return this.resets.request(context, email, shopNameOf(context));
  }

  @Operation.patch('/customers/reset-password/{token}', {
    name: 'sylius_api_shop_customer_patch_reset_password',
    summary: 'Sets a new password with a reset token.',
  })
  reset(@Ctx() context: RequestContext, @Param('token') token: string, @Body() input: ResetPassword): Promise<void> {
    return this.resets.complete(context, token, input);
  }
}
