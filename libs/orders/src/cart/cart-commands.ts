import { MaxLength, Min } from 'class-validator';
import { Field, IsEmailAddress, MAX_EMAIL_LENGTH, NotBlank } from '#lib/api';
import { Address } from '#lib/customers';
import { PaymentMethod } from '#lib/payments';
import { ProductVariant } from '#lib/products';
import { ShippingMethod } from '#lib/shipping';

export class ChangeQuantity {
  @Field({ type: 'integer', required: true })
  @Min(1)
  quantity!: number;
}

export class AddItem extends ChangeQuantity {
  @Field({ identifies: () => ProductVariant, required: true })
  @NotBlank()
  productVariant!: string;
}

export class UpdateCart {
  @Field({ type: 'string', nullable: true })
  @MaxLength(MAX_EMAIL_LENGTH)
  @IsEmailAddress()
  email?: string | null;

  @Field({ to: () => Address, nullable: true })
  billingAddress?: Address | null;

  @Field({ to: () => Address, nullable: true })
  shippingAddress?: Address | null;

  @Field({ type: 'string', nullable: true, description: 'Leaving it out removes the coupon.' })
  couponCode?: string | null;
}

export class ChooseShippingMethod {
  @Field({ identifies: () => ShippingMethod, required: true })
  shippingMethod!: string;
}

export class ChoosePaymentMethod {
  @Field({ identifies: () => PaymentMethod, required: true })
  paymentMethod!: string;
}

export class CompleteOrder {
  @Field({ type: 'string', nullable: true })
  @MaxLength(10_000)
  notes?: string | null;
}
