import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { SignIn } from './sign-in/sign-in.js';
import { ThrottleCounter } from './throttle/throttle-counter.entity.js';
import { Throttle } from './throttle/throttle.js';
import { AccessTokens } from './tokens/access-tokens.js';

const services = [AccessTokens, SignIn, Throttle];

@Module({ imports: [TypeOrmModule.forFeature([ThrottleCounter])], providers: services, exports: services })
export class AuthModule {}
