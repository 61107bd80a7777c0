import { Max, MaxLength, Min, MinLength } from 'class-validator';
import { Field, IsEmailAddress, MAX_EMAIL_LENGTH, NotBlank } from '#lib/api';
import { Product } from '#lib/products';

export class AddProductReview {
  @Field({ type: 'string', required: true })
  @NotBlank()
  @MinLength(2)
  @MaxLength(255)
  title!: string;

  @Field({ type: 'integer', required: true })
  @Min(1)
  @Max(5)
  rating!: number;

  @Field({ type: 'string', required: true })
  @NotBlank()
  comment!: string;

  @Field({ identifies: () => Product, required: true })
  @NotBlank()
  product!: string;

  @Field({ type: 'string', nullable: true, description: "Defaults to the signed-in customer's." })
  @MaxLength(MAX_EMAIL_LENGTH)
  @IsEmailAddress()
  email?: string | null;
}
