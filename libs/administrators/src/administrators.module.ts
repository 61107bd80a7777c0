import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { AdminUser } from './administrator/admin-user.entity.js';
import { AvatarImage } from './avatar/avatar-image.entity.js';

@Module({ imports: [TypeOrmModule.forFeature([AdminUser, AvatarImage]), ChannelsModule] })
export class AdministratorsModule {}
