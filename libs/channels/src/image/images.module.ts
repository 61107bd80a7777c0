import { Module } from '@nestjs/common';
import { ImageStore } from './image-store.js';
import { ImageUploads } from './image-uploads.js';
import { MediaController } from './media.controller.js';

@Module({ controllers: [MediaController], providers: [ImageStore, ImageUploads], exports: [ImageStore, ImageUploads] })
export class ImagesModule {}
