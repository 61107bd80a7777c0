import { MaxLength } from 'class-validator';
import { Field, IsEmailAddress, NotBlank } from '#lib/api';

export class RequestPasswordReset {
  @Field({ required: true })
  @NotBlank()
  @MaxLength(254)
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
