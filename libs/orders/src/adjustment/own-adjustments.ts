import { Column } from 'typeorm';
import { hex } from '../units/unit-ids.js';

/** An owner's own adjustments. They are JSON on its row, so that repricing inserts and deletes nothing. */
export const OwnAdjustments = (): PropertyDecorator => Column('jsonb', { default: [] });

const OWNERS = ['order', 'orderItem', 'shipment'] as const;
export type Owner = (typeof OWNERS)[number];

/** A version 8 UUID that spells out the owner and the place in its list, so it needs neither storing nor an index. */
export const ownAdjustmentId = (owner: Owner, ownerId: number, index: number): string =>
  `${hex(index, 8)}-${hex(OWNERS.indexOf(owner), 4)}-8000-8000-${hex(ownerId, 12)}`;

export function ownerOfAdjustment(id: string): { owner: Owner; ownerId: number } | undefined {
  const match = /^[\da-f]{8}-000([012])-8000-8000-([\da-f]{12})$/.exec(id);
  return match ? { owner: OWNERS[Number(match[1])], ownerId: parseInt(match[2], 16) } : undefined;
}
