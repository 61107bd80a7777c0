import { Body, Param } from '@nestjs/common';
import { Ctx, Field, NotBlank, Operation, type RequestContext, ResourceController } from '#lib/api';
import { PasswordResets, RequestPasswordReset } from '#lib/auth';
import { passwordResetMail } from '../administrator/admin-mail.js';
import { AdminUser } from '../administrator/admin-user.entity.js';
import { adminRealm } from './admin-realm.js';

export class ResetAdminPassword {
  @Field({ required: true })
  @NotBlank()
  newPassword!: string;

  @Field({ type: 'string', nullable: true })
  @NotBlank()
  confirmNewPassword?: string | null;
}

@ResourceController('admin', AdminUser, {
  name: 'reset_password',
  defaults: { access: 'public', ignoresToken: true, status: 202 },
})
export class AdminPasswordResetController {
  constructor(private readonly resets: PasswordResets) {
    resets.offer({ realm: adminRealm, tokenPath: '', mail: passwordResetMail });
  }

  @Operation.post('/administrators/reset-password', { summary: 'Mails a reset token, if the address has an account.' })
  request(@Ctx() context: RequestContext, @Body() { email }: RequestPasswordReset): Promise<void> {
    return this.resets.request(context, email);
  }

  @Operation.patch('/administrators/reset-password/{token}', { summary: 'Sets a new password with a reset token.' })
  reset(
    @Ctx() context: RequestContext,
    @Param('token') token: string,
    @Body() input: ResetAdminPassword,
  ): Promise<void> {
    return this.resets.complete(context, token, input);
  }
}
