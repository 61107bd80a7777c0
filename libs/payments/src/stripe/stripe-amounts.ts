// From docs.stripe.com/currencies, which departs from ISO 4217 for MGA, ISK and UGX.
const NO_DECIMALS = new Set('BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' '));
const THREE_DECIMALS = new Set('BHD JOD KWD OMR TND'.split(' '));
/** Written with two decimals, which must be zeros. */
const WHOLE_IN_HUNDREDTHS = new Set(['ISK', 'UGX']);

/** Hundredths as Stripe counts the currency. Where it has no decimals, half a unit rounds up. */
export function stripeAmount(hundredths: number, currencyCode: string): number {
  if (NO_DECIMALS.has(currencyCode)) return Math.round(hundredths / 100);
  if (WHOLE_IN_HUNDREDTHS.has(currencyCode)) return Math.round(hundredths / 100) * 100;
  return THREE_DECIMALS.has(currencyCode) ? hundredths * 10 : hundredths;
}

export interface EarlierRefund {
  readonly hundredths: number;
  /** As Stripe counts. */
  readonly amount: number;
}

/** Rounds the running sum, not each refund, so that refunds of a whole payment add up to what was charged. */
export function refundAmount(hundredths: number, earlier: readonly EarlierRefund[], currencyCode: string): number {
  const soFar = earlier.reduce((sum, refund) => sum + refund.hundredths, hundredths);
  return earlier.reduce((left, { amount }) => left - amount, stripeAmount(soFar, currencyCode));
}
