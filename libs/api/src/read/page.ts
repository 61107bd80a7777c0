import type { RequestContext } from '../context/context.js';
import { badRequest } from '../errors/api-error.js';
import { parseBoolean } from '../sql/values.js';
import type { CursorWalk } from './cursor.js';
import type { Pagination } from './pagination.js';

export interface Paging {
  readonly page: number;
  readonly size: number;
  readonly offset: number;
  /** Nothing is counted, so the page's `total` is not to be sent. */
  readonly isPartial?: boolean;
  /** Set where the links lead on from a row's value, and not to a page's number. */
  readonly walk?: CursorWalk;
}

/** A list's rows and how many there are in all. Without `paging` they are the whole list. */
export class Page<T = object> {
  constructor(
    readonly items: readonly T[],
    readonly total: number = items.length,
    readonly paging?: Paging,
    /** What is said of the list as a whole, such as a search's facets. The operation's `extras` describe it. */
    readonly extras?: Readonly<Record<string, unknown>>,
  ) {}
}

/** The page that a request asks for under its operation's settings, or undefined for the whole list. */
export function requestedPaging({ operation: { paging }, query, limits }: RequestContext): Paging | undefined {
  const choice = (isAllowed: boolean, name: string): boolean | undefined =>
    isAllowed ? parseBoolean(query.get(name) ?? '') : undefined;
  if (!(choice(paging.clientEnabled, paging.enabledParameter) ?? paging.enabled)) return undefined;
  const window = pagingOf(query, Math.min(limits.pageSize, paging.maximumItemsPerPage), paging.itemsPerPage, paging);
  const isPartial = paging.cursor !== null || (choice(paging.clientPartial, paging.partialParameter) ?? paging.partial);
  return isPartial ? { ...window, isPartial } : window;
}

/** Reads the page's number and its size, which is clamped to `maxSize`. */
export function pagingOf(
  query: URLSearchParams,
  maxSize: number,
  defaultSize: number,
  { pageParameter, itemsPerPageParameter, clientItemsPerPage }: Pagination,
): Paging {
  const page = query.get(pageParameter) ?? '1';
  const size = (clientItemsPerPage ? query.get(itemsPerPageParameter) : null) ?? String(defaultSize);
  if (!/^\d{1,9}$/.test(page) || Number(page) < 1) {
    throw badRequest(`"${pageParameter}" is a whole number from 1 to 999999999.`);
  }
  if (!/^\d+$/.test(size)) throw badRequest(`"${itemsPerPageParameter}" is a whole number, 0 or more.`);
  if (Number(size) === 0 && Number(page) > 1)
    throw badRequest(`With "${itemsPerPageParameter}" 0 there is only page 1.`);
  const clamped = Math.min(Number(size), maxSize);
  return { page: Number(page), size: clamped, offset: (Number(page) - 1) * clamped };
}
