import type { ProductOptionValue, ProductVariant } from '#lib/products';

interface Identity {
  readonly optionValues: readonly ProductOptionValue[];
  readonly sku?: string | null;
}

/** A value that is not stored yet has no id, and so no stored variant has it. */
const valuesOf = ({ optionValues }: Identity): string =>
  optionValues
    .map(({ id, code }) => id ?? `new ${code}`)
    .sort()
    .join();

/** For each wanted variant, the stored one with its option values, or else the only other one with its SKU. */
export function matchVariants(
  wanted: readonly Identity[],
  stored: readonly ProductVariant[],
): (ProductVariant | undefined)[] {
  const byValues = new Map(stored.toReversed().map((variant) => [valuesOf(variant), variant]));
  const matches = wanted.map((identity) => byValues.get(valuesOf(identity)));
  const free = new Set(stored);
  for (const match of matches) if (match) free.delete(match);
  return wanted.map(({ sku }, index) => {
    if (matches[index] || !sku) return matches[index];
    const namesakes = [...free].filter((variant) => (variant.sku ?? variant.code) === sku);
    return namesakes.length === 1 && free.delete(namesakes[0]) ? namesakes[0] : undefined;
  });
}
