import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Context, Finder, having, notFound, refused, takeTurns } from '#lib/api';
import { Database, type Queryable } from '#lib/platform';
import { Promotion } from '../promotion/promotion.entity.js';
import type { GenerateCoupons } from './generate-coupons.js';
import { PromotionCoupon } from './promotion-coupon.entity.js';

const INSERT = `
  insert into promotion_coupon (promotion_id, code, usage_limit, expires_at)
  select $1, code, $3, $4 from unnest($2::text[]) code
  on conflict (code) do nothing returning id`;

@Injectable()
export class CouponGenerator {
  constructor(
    private readonly database: Database,
    private readonly finder: Finder,
  ) {}

  /** As in Sylius, a batch may be prepared before its promotion is made `couponBased`. */
  generate(context: Context, promotionCode: string, wanted: GenerateCoupons): Promise<PromotionCoupon[]> {
    return this.database.transaction(async (tx) => {
      const where = having({ code: promotionCode });
      const promotion = await this.finder.one(tx, context, Promotion, { select: ['id'], where });
      if (!promotion) throw notFound();
      await takeTurns(tx, 'coupon generation');
      await assertRoomFor(tx, wanted);
      const ids: number[] = [];
      // At most half of all codes are ever taken, so each round leaves about half as many to the next, or fewer.
      while (ids.length < wanted.amount) {
        const codes = Array.from({ length: wanted.amount - ids.length }, () => randomCode(wanted));
        const values = [promotion.id, codes, wanted.usageLimit ?? null, wanted.expiresAt ?? null];
        ids.push(...(await tx.query<{ id: number }>(INSERT, values)).map(({ id }) => id));
      }
      return this.finder.all(tx, context, PromotionCoupon, {
        select: ['*', 'promotion.code'],
        where: (coupon, sql) => `${coupon}.id = any(${sql.bind(ids, 'bigint[]')})`,
      });
    });
  }
}

function randomCode({ prefix, codeLength, suffix }: GenerateCoupons): string {
  const digits = randomBytes(codeLength).toString('hex').slice(0, codeLength);
  return `${prefix ?? ''}${digits.toUpperCase()}${suffix ?? ''}`;
}

async function assertRoomFor(db: Queryable, { prefix, codeLength, suffix, amount }: GenerateCoupons): Promise<void> {
  // `IsCode` admits no character that has a meaning in a pattern.
  const shape = `^${prefix ?? ''}[0-9A-F]{${codeLength}}${suffix ?? ''}$`;
  const [{ taken }] = await db.query<{ taken: number }>(
    'select count(*) as taken from promotion_coupon where code ~ $1',
    [shape],
  );
  const room = Math.max(0, 16 ** codeLength / 2 - taken);
  if (amount > room) throw refused(`There is room for only ${room} more codes of this form. Raise "codeLength".`);
}
