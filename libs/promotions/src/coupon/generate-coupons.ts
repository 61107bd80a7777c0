import { Expose } from 'class-transformer';
import { Max, MaxLength, Min } from 'class-validator';
import { Field, groupsOf, IsCode, NotBlank } from '#lib/api';

export const generation = groupsOf('promotion_coupon').admin.named('generate');

export class GenerateCoupons {
  @Field({ type: 'string', nullable: true })
  @IsCode()
  @MaxLength(100)
  @Expose({ groups: generation })
  prefix?: string | null;

  @Field({ type: 'integer', nullable: true, description: 'How many random hexadecimal digits each code has.' })
  @NotBlank()
  @Min(1)
  @Max(40)
  @Expose({ groups: generation })
  codeLength!: number;

  @Field({ type: 'string', nullable: true })
  @IsCode()
  @MaxLength(100)
  @Expose({ groups: generation })
  suffix?: string | null;

  @Field({ type: 'integer', nullable: true })
  @NotBlank()
  @Min(1)
  @Max(10_000, { message: 'Generate at most 10000 coupons at a time.' })
  @Expose({ groups: generation })
  amount!: number;

  @Field({ type: 'datetime', nullable: true })
  @Expose({ groups: generation })
  expiresAt?: Date | null;

  @Field({ type: 'integer', nullable: true })
  @Min(1)
  @Max(2_147_483_647)
  @Expose({ groups: generation })
  usageLimit?: number | null;
}
