import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { PasswordResets } from './password/password-resets.js';
import { Passwords } from './password/passwords.js';
import { Session } from './session/session.entity.js';
import { Sessions } from './session/sessions.js';
import { SignIn } from './sign-in/sign-in.js';
import { ThrottleCounter } from './throttle/throttle-counter.entity.js';
import { Throttle } from './throttle/throttle.js';
import { AccessTokens } from './tokens/access-tokens.js';

const services = [AccessTokens, PasswordResets, Passwords, Sessions, SignIn, Throttle];

@Module({ imports: [TypeOrmModule.forFeature([Session, ThrottleCounter])], providers: services, exports: services })
export class AuthModule {}
