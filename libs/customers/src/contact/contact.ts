import { MaxLength } from 'class-validator';
import { Field, IsEmailAddress, MAX_EMAIL_LENGTH, Resource } from '#lib/api';

@Resource({ description: 'A message to the shop. It is mailed, not stored.' })
export class Contact {
  @Field({ type: 'string', nullable: true, description: "Where to reply. Defaults to the signed-in customer's." })
  @MaxLength(MAX_EMAIL_LENGTH)
  @IsEmailAddress()
  email?: string | null;

  @Field({ type: 'string', nullable: true })
  message?: string | null;
}
