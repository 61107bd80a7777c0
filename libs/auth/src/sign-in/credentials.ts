import { Field } from '#lib/api';

export class Credentials {
  @Field({ required: true, description: 'An e-mail address or a username.' })
  email!: string;

  @Field({ required: true })
  password!: string;

  @Field({ initial: false, description: 'Also returns a `refreshToken`.' })
  refresh!: boolean;
}

export class RefreshToken {
  @Field({ required: true })
  refreshToken!: string;
}
