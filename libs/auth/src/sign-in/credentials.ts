import { Field } from '#lib/api';

export class Credentials {
  @Field({ required: true, description: 'An e-mail address or a username.' })
  email!: string;

  @Field({ required: true })
  password!: string;
}
