import { Page, pagingOf, type RequestContext, requestedPaging } from '#lib/api';

/** Rows that are made only when asked for. */
export interface Stretch<T> {
  readonly length: number;
  at(index: number): T;
}

/** A list that may have millions of rows, in a few stretches. Counting and paging it is arithmetic. */
export type Listing<T> = readonly Stretch<T>[];

export const sizeOf = (listing: Listing<unknown>): number => listing.reduce((sum, { length }) => sum + length, 0);

export function take<T>(listing: Listing<T>, limit: number, offset = 0): T[] {
  const rows: T[] = [];
  let skip = offset;
  for (const stretch of listing) {
    for (let index = skip; index < stretch.length && rows.length < limit; index++) rows.push(stretch.at(index));
    skip = Math.max(0, skip - stretch.length);
  }
  return rows;
}

/** A list that Sylius does not page comes whole up to the inline limit, and in pages of that size beyond it. */
export function pageOf<T>(listing: Listing<T>, context: RequestContext): Page<T> {
  const { operation, query, limits } = context;
  const total = sizeOf(listing);
  const requested = requestedPaging(context);
  if (!requested && total <= limits.inlineUnits) return new Page(take(listing, total));
  const paging = requested ?? pagingOf(query, limits.inlineUnits, limits.inlineUnits, operation.paging);
  return new Page(take(listing, paging.size, paging.offset), total, paging);
}
