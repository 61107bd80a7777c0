import { Ctx, Operation, type RequestContext, ResourceController } from '#lib/api';
import { imageForm, ImageStore, ImageUploads } from '#lib/channels';
import { AvatarImage } from './avatar-image.entity.js';

const PATH = '/administrators/{id}/avatar-image';
const MAX_BYTES = 5 * 1024 * 1024;

@ResourceController('admin', AvatarImage, {
  name: 'admin_user_avatar_image',
  defaults: { uriVariables: { id: 'owner.id' } },
})
@Operation.get(PATH)
@Operation.delete(PATH)
export class AvatarImageController {
  constructor(
    private readonly uploads: ImageUploads,
    private readonly store: ImageStore,
  ) {}

  @Operation.post(PATH, { summary: "Sets an administrator's avatar, in place of any other.", uploads: imageForm() })
  replace(@Ctx() context: RequestContext): Promise<AvatarImage> {
    return this.uploads.create<AvatarImage>(context, {
      maxBytes: MAX_BYTES,
      adjust: async ({ owner }, { tx }) => {
        await tx.query('select from admin_user where id = $1 for no key update', [owner.id]);
        const replaced = 'delete from avatar_image where owner_id = $1 returning path';
        await this.store.release(tx, await tx.query(replaced, [owner.id]));
      },
    });
  }
}
