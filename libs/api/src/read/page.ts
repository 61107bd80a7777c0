import { badRequest } from '../errors/api-error.js';

export const DEFAULT_PAGE_SIZE = 30;

export interface Paging {
  readonly page: number;
  readonly size: number;
  readonly offset: number;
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

/** Reads `page` and `itemsPerPage`, which is clamped to `maxSize`. */
export function pagingOf(query: URLSearchParams, maxSize: number, defaultSize = DEFAULT_PAGE_SIZE): Paging {
  const [page, size] = [query.get('page') ?? '1', query.get('itemsPerPage') ?? String(defaultSize)];
  if (!/^\d{1,9}$/.test(page) || Number(page) < 1) throw badRequest('"page" is a whole number from 1 to 999999999.');
  if (!/^\d+$/.test(size)) throw badRequest('"itemsPerPage" is a whole number, 0 or more.');
  if (Number(size) === 0 && Number(page) > 1) throw badRequest('With "itemsPerPage" 0 there is only page 1.');
  const clamped = Math.min(Number(size), maxSize);
  return { page: Number(page), size: clamped, offset: (Number(page) - 1) * clamped };
}
