import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { TaxCategory } from './category/tax-category.entity.js';
import { TaxRate } from './rate/tax-rate.entity.js';

@Module({ imports: [TypeOrmModule.forFeature([TaxCategory, TaxRate]), ChannelsModule] })
export class TaxationModule {}
