import { Controller, Get, Param, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { notFound } from '#lib/api';
import { formatOf } from './image-format.js';
import { ImageStore } from './image-store.js';
import { imagePresets, MEDIA_PREFIX } from './image-url.js';

const HEADERS = {
  'cache-control': 'public, max-age=31536000, immutable',
  'content-security-policy': "default-src 'none'; sandbox",
  'cross-origin-resource-policy': 'cross-origin',
};

/** Serves nothing but images, each under the type that its content has. */
@Controller(MEDIA_PREFIX)
export class MediaController {
  constructor(private readonly store: ImageStore) {}

  @Get(':preset/*')
  async image(@Param() { preset, '*': path }: Record<string, string>, @Res() reply: FastifyReply): Promise<void> {
    const size = imagePresets.get(preset);
    const content = size === undefined ? undefined : await this.store.read(path, size);
    const format = content && formatOf(content);
    if (!format) throw notFound('There is no such image.');
    await reply.headers(HEADERS).type(format.mediaType).send(content);
  }
}
