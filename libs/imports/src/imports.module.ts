import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CatalogueImport } from './job/catalogue-import.entity.js';
import { ImportChunk } from './job/import-chunk.entity.js';
import { ImportQueue } from './job/import-queue.js';
import { ImportRunner } from './job/import-runner.js';
import { AdminImportController } from './job/import.controller.js';

@Module({
  imports: [TypeOrmModule.forFeature([CatalogueImport, ImportChunk])],
  controllers: [AdminImportController],
  providers: [ImportQueue, ImportRunner],
})
export class ImportsModule {}
