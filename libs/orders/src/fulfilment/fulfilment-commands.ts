import { MaxLength } from 'class-validator';
import { Field } from '#lib/api';
import { ChoosesUnits } from '../units/unit-choice.js';

export class SplitShipment {
  @ChoosesUnits()
  units!: unknown;
}

export class ShipUnits extends SplitShipment {
  @Field({ type: 'string', nullable: true })
  @MaxLength(255)
  trackingCode?: string | null;
}

export class CancelUnits {
  @ChoosesUnits()
  units!: unknown;

  @Field({ type: 'string', nullable: true, description: "For the order's history. The customer does not see it." })
  @MaxLength(1000)
  note?: string | null;
}

export class ReturnUnits extends CancelUnits {
  @Field({ type: 'boolean', required: true, description: 'Whether the units can be sold again.' })
  restock!: boolean;
}
