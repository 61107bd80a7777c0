export type PricingErrorReason =
  'amount_too_large' | 'invalid_quantity' | 'missing_price' | 'invalid_configuration' | 'unknown_name';

/** The cart cannot be priced as it is. The message is fit to show to the caller. */
export class PricingError extends Error {
  override readonly name = 'PricingError';
  /** The status that the API answers with. */
  readonly statusCode = 422;

  constructor(
    readonly reason: PricingErrorReason,
    message: string,
  ) {
    super(message);
  }
}
