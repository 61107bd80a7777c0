import { applyDecorators } from '@nestjs/common';
import { Column } from 'typeorm';
import type { Adjustment } from '#lib/pricing';

export interface StoredAdjustment extends Adjustment {
  readonly id: string;
}

/** An owner's own adjustments. They are JSON on its row, so that repricing inserts and deletes nothing. */
export const OwnAdjustments = (): PropertyDecorator => applyDecorators(Column('jsonb', { default: [] }));
