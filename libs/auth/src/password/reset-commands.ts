import { MaxLength } from 'class-validator';
import { Field, IsEmailAddress, MAX_EMAIL_LENGTH, NotBlank } from '#lib/api';

export class RequestPasswordReset {
  @Field({ required: true })
  @NotBlank()
  @MaxLength(MAX_EMAIL_LENGTH)
  @IsEmailAddress()
  email!: string;
}

export class ResetPassword {
  @Field({ required: true })
  @NotBlank()
  newPassword!: string;

  @Field({ required: true })
  @NotBlank()
  confirmNewPassword!: string;
}
