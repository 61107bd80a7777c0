import { Page, pagingOf, type RequestContext } from '#lib/api';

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
export function pageOf<T>(listing: Listing<T>, { operation, query, limits }: RequestContext): Page<T> {
  const total = sizeOf(listing);
  const unpaged = operation.pagination === false;
  if (unpaged && total <= limits.inlineUnits) return new Page(take(listing, total));
  const paging = unpaged ? pagingOf(query, limits.inlineUnits, limits.inlineUnits) : pagingOf(query, limits.pageSize);
  return new Page(take(listing, paging.size, paging.offset), total, paging);
}
