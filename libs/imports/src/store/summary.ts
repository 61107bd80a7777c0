export interface Tally {
  created: number;
  updated: number;
  unchanged: number;
}

export interface ImportSummary {
  readonly dryRun: boolean;
  readonly channel: string;
  readonly currency: string;
  readonly products: Tally;
  readonly variants: Tally;
  readonly images: number;
  /** Of the file's variants, in cents, to hold against the source. */
  readonly priceSum: number;
  readonly ignoredColumns: readonly string[];
  readonly warnings: readonly string[];
}

export const newTally = (): Tally => ({ created: 0, updated: 0, unchanged: 0 });

export const totalOf = ({ created, updated, unchanged }: Tally): number => created + updated + unchanged;

export function count(tally: Tally, wasStored: boolean, isChanged: boolean): void {
  tally[wasStored ? (isChanged ? 'updated' : 'unchanged') : 'created']++;
}
