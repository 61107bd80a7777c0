import { HooksFor, type ResourceHooks, type Write } from '#lib/api';
import { ImageStore } from '#lib/channels';
import { AdminUser } from '../administrator/admin-user.entity.js';
import { AvatarImage } from './avatar-image.entity.js';

@HooksFor(AvatarImage)
export class AvatarImageHooks implements ResourceHooks<AvatarImage> {
  constructor(private readonly store: ImageStore) {}

  afterDelete(image: AvatarImage, { tx }: Write): Promise<void> {
    return this.store.release(tx, [image]);
  }
}

@HooksFor(AdminUser)
export class AvatarOwnerHooks implements ResourceHooks<AdminUser> {
  readonly needs = ['avatar.path'];

  constructor(private readonly store: ImageStore) {}

  afterDelete({ avatar }: AdminUser, { tx }: Write): Promise<void> {
    return this.store.release(tx, avatar ? [avatar] : []);
  }
}
