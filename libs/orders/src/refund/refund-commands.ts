import { MaxLength } from 'class-validator';
import { Field } from '#lib/api';
import { ChoosesUnits } from '../units/unit-choice.js';

export class QuoteRefund {
  @ChoosesUnits({ required: false })
  units?: unknown;

  @Field({ type: 'boolean', description: 'Also gives back what shipping has cost, after discounts and with tax.' })
  shipping?: boolean;
}

export class AddRefund extends QuoteRefund {
  @Field({ type: 'boolean', description: 'The money has gone back by other means, so no gateway is asked.' })
  manual?: boolean;

  @Field({ type: 'string', nullable: true, description: 'The customer does not see it.' })
  @MaxLength(1000)
  note?: string | null;
}
