import type { ReactElement } from 'react';
import { maxValue, minValue, NumberInput } from 'react-admin';
import { type Line, lineName } from './order.js';

/** A line, and how many of its units a step can take. */
export interface Offer {
  line: Line;
  most: number;
}

export interface Counts {
  /** In the order of the offers. */
  counts?: (number | null)[];
}

export const offersOf = (lines: Line[], most: (line: Line) => number): Offer[] =>
  lines.map((line) => ({ line, most: most(line) })).filter((offer) => offer.most > 0);

export const chosenUnits = (offers: Offer[], { counts }: Counts): { item: number; count: number }[] =>
  offers.map(({ line }, index) => ({ item: line.id, count: counts?.[index] ?? 0 })).filter(({ count }) => count > 0);

export function UnitInputs({ offers }: { offers: Offer[] }): ReactElement {
  return (
    <>
      {offers.map(({ line, most }, index) => (
        <NumberInput
          key={line.id}
          source={`counts.${index}`}
          label={lineName(line)}
          helperText={`of ${most.toLocaleString()}`}
          min={0}
          max={most}
          step={1}
          validate={[minValue(0), maxValue(most)]}
        />
      ))}
    </>
  );
}
