import { Injectable } from '@nestjs/common';
import { type Adjust, Crud, invalid, type RequestContext } from '#lib/api';
import { formatOf } from './image-format.js';
import { ImageStore } from './image-store.js';
import { flawIn } from './pixels.js';
import { readUploadForm } from './upload-form.js';

export interface UploadOptions<T> {
  /** Lowers the limit that the settings give. */
  maxBytes?: number;
  adjust?: Adjust<T>;
}

@Injectable()
export class ImageUploads {
  constructor(
    private readonly crud: Crud,
    private readonly store: ImageStore,
  ) {}

  /** Creates the operation's resource from a form: `path` from its file, and the writable fields from the others. */
  async create<T extends { path: string }>(context: RequestContext, options: UploadOptions<T> = {}): Promise<T> {
    const maxBytes = Math.min(context.limits.imageBytes, options.maxBytes ?? Infinity);
    const { content, fields } = await readUploadForm(context, maxBytes);
    const format = formatOf(content);
    if (!format) throw invalid('file', 'Send a JPEG, PNG, GIF, WebP or AVIF image.');
    const flaw = await flawIn(content, format);
    if (flaw) throw invalid('file', flaw);

    context.body = fields;
    const path = await this.store.add(content, format);
    try {
      return await this.crud.create<T>(context, (image, write) => {
        image.path = path;
        return options.adjust?.(image, write);
      });
    } catch (error) {
      await this.store.remove(path);
      throw error;
    }
  }
}
