import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '#lib/auth';
import { ChannelsModule } from '#lib/channels';
import { AdminUserController } from './administrator/admin-user.controller.js';
import { AdminUser } from './administrator/admin-user.entity.js';
import { AdminUserHooks } from './administrator/admin-user.hooks.js';
import { AdminApiKeyController } from './api-key/api-key.controller.js';
import { ApiKey } from './api-key/api-key.entity.js';
import { AvatarImage } from './avatar/avatar-image.entity.js';
import { AdminRoleController } from './role/admin-role.controller.js';
import { AdminRole } from './role/admin-role.entity.js';
import { AdminRoleHooks } from './role/admin-role.hooks.js';
import { AdminAuthenticator } from './sign-in/admin-authenticator.js';
import { AdminPasswordResetController } from './sign-in/password-reset.controller.js';
import { AdminSignInController } from './sign-in/sign-in.controller.js';

@Module({
  imports: [TypeOrmModule.forFeature([AdminRole, AdminUser, ApiKey, AvatarImage]), AuthModule, ChannelsModule],
  controllers: [
    AdminApiKeyController,
    AdminPasswordResetController,
    AdminRoleController,
    AdminSignInController,
    AdminUserController,
  ],
  providers: [AdminAuthenticator, AdminRoleHooks, AdminUserHooks],
})
export class AdministratorsModule {}
