import { Field, NotBlank } from '#lib/api';
import { PaymentMethod } from '#lib/payments';
import { Payment } from '../payment/payment.entity.js';

export class UpdatePaymentRequest {
  @Field({ type: 'any', nullable: true, description: 'Whatever the gateway asks for.' })
  payload?: unknown;
}

export class AddPaymentRequest extends UpdatePaymentRequest {
  @Field({ identifies: () => Payment, required: true })
  @NotBlank()
  paymentId!: string;

  @Field({ identifies: () => PaymentMethod, required: true })
  @NotBlank()
  paymentMethodCode!: string;

  @Field({ type: 'string', nullable: true, description: 'capture, authorize or status.' })
  action?: string | null;
}
