import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '#lib/auth';
import { ChannelsModule } from '#lib/channels';
import { AdminUser } from './administrator/admin-user.entity.js';
import { AvatarImage } from './avatar/avatar-image.entity.js';
import { AdminAuthenticator } from './sign-in/admin-authenticator.js';
import { AdminSignInController } from './sign-in/sign-in.controller.js';

@Module({
  imports: [TypeOrmModule.forFeature([AdminUser, AvatarImage]), AuthModule, ChannelsModule],
  controllers: [AdminSignInController],
  providers: [AdminAuthenticator],
})
export class AdministratorsModule {}
