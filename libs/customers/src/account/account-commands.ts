import { Length, MaxLength } from 'class-validator';
import { Field, IsEmailAddress, MAX_EMAIL_LENGTH, NotBlank } from '#lib/api';
import { RequestPasswordReset } from '#lib/auth';
import { IsLocaleCode } from '#lib/channels';

export class RegisterShopUser {
  @Field({ required: true })
  @NotBlank()
  @Length(2, 255)
  firstName!: string;

  @Field({ required: true })
  @NotBlank()
  @Length(2, 255)
  lastName!: string;

  @Field({ required: true })
  @NotBlank()
  @MaxLength(MAX_EMAIL_LENGTH)
  @IsEmailAddress()
  email!: string;

  @Field({ required: true })
  @NotBlank()
  password!: string;

  @Field({ initial: false })
  subscribedToNewsletter!: boolean;
}

export class ChangePassword {
  @Field({ required: true })
  @NotBlank()
  newPassword!: string;

  @Field({ required: true })
  confirmNewPassword!: string;

  @Field({ required: true })
  currentPassword!: string;
}

export class RequestShopPasswordReset extends RequestPasswordReset {
  @Field({ type: 'string' })
  @IsLocaleCode()
  localeCode?: string;
}
