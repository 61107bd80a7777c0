import { Module } from '@nestjs/common';
import { ImagesModule } from '#lib/channels';
import { AvatarImageController } from './avatar-image.controller.js';
import { AvatarImageHooks, AvatarOwnerHooks } from './avatar-image.hooks.js';

@Module({
  imports: [ImagesModule],
  controllers: [AvatarImageController],
  providers: [AvatarImageHooks, AvatarOwnerHooks],
})
export class AvatarsModule {}
