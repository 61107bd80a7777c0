import { Module } from '@nestjs/common';
import { SignIn } from './sign-in/sign-in.js';
import { AccessTokens } from './tokens/access-tokens.js';

const services = [AccessTokens, SignIn];

@Module({ providers: services, exports: services })
export class AuthModule {}
