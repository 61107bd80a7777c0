import { badRequest } from '#lib/api';

export interface SliceArguments {
  readonly first?: number | null;
  readonly after?: string | null;
  readonly last?: number | null;
  readonly before?: string | null;
  readonly page?: number | null;
  readonly itemsPerPage?: number | null;
}

/** The rows from `start` up to, but without, `end`. */
export interface Slice {
  readonly start: number;
  readonly end: number;
}

export interface Sizes {
  readonly usual: number;
  readonly most: number;
}

export const cursorOf = (offset: number): string => Buffer.from(String(offset)).toString('base64');

function offsetOf(cursor: string, argument: string): number {
  const text = Buffer.from(cursor, 'base64').toString();
  if (!/^\d{1,9}$/.test(text) || cursorOf(Number(text)) !== cursor) throw badRequest(`"${argument}" is not a cursor.`);
  return Number(text);
}

/** Whether the slice is counted from the list's end, which must then be known. */
export const needsTotal = ({ first, last, before }: SliceArguments): boolean =>
  last != null && first == null && before == null;

export function sliceOf(given: SliceArguments, { usual, most }: Sizes, total = Infinity): Slice {
  const { first, after, last, before, page, itemsPerPage } = given;
  for (const [name, size] of Object.entries({ first, last, itemsPerPage })) {
    if (size != null && size < 0) throw badRequest(`"${name}" cannot be negative.`);
  }
  if (page != null || itemsPerPage != null) {
    if ((first ?? after ?? last ?? before) != null) throw badRequest('Page either by cursor or by number.');
    if (page != null && page < 1) throw badRequest('"page" starts at 1.');
    const size = Math.min(itemsPerPage ?? usual, most);
    const start = page != null && page > 1 ? (page - 1) * size : 0;
    return { start, end: start + size };
  }
  let start = after == null ? 0 : offsetOf(after, 'after') + 1;
  let end = Math.max(start, Math.min(total, before == null ? Infinity : offsetOf(before, 'before')));
  if (first != null || last == null) end = Math.min(end, start + Math.min(first ?? usual, most));
  if (last != null) start = Math.max(start, end - Math.min(last, most));
  return { start, end };
}

/**
 * The smallest numbered page that holds the whole slice, since REST knows no offsets. If there is none, it is the
 * largest page that holds the slice's first row, or its last when paging backwards.
 */
export function pageAround(
  { start, end }: Slice,
  sizes: { least: number; most: number },
  isBackward: boolean,
): { page: number; size: number } {
  if (start === end && sizes.least === 0) return { page: 1, size: 0 };
  const anchor = isBackward ? Math.max(start, end - 1) : start;
  let size = Math.min(Math.max(end - start, sizes.least), sizes.most);
  while (size < sizes.most && Math.floor(start / size) !== Math.floor((end - 1) / size)) size++;
  return { page: Math.floor(anchor / size) + 1, size };
}
