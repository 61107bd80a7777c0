import type { RequestContext } from '../context/context.js';
import type { Entity } from '../model/entity.js';
import type { CursorWalk } from './cursor.js';
import type { Page } from './page.js';

/** Where a page stands in its list, for any format to write in its own way. Links keep the other parameters. */
export interface PageLinks {
  /** The list without a query. */
  readonly collection: string;
  /** Equals `collection` if there is one page and nothing narrows it. */
  readonly self: string;
  readonly first?: string;
  readonly last?: string;
  readonly previous?: string;
  readonly next?: string;
  /** Absent under partial pagination. */
  readonly total?: number;
}

type Pair = readonly [name: string, value: string];

/** Links spell `a[0]` as `a[]`. */
export const withoutIndex = (name: string): string => name.replace(/\[\d+\]$/, '[]');

export function withQuery(path: string, pairs: readonly Pair[]): string {
  if (pairs.length === 0) return path;
  return `${path}?${pairs.map((pair) => pair.map(encodeURIComponent).join('=')).join('&')}`;
}

export function pageLinksOf(page: Page, { operation, query, request }: RequestContext): PageLinks {
  const { items, total, paging } = page;
  const { pageParameter, enabledParameter, enabled } = operation.paging;
  const collection = request.url.split('?', 1)[0];
  // A list that is paged only on request must stay so on its next page.
  const dropped = paging && !enabled ? [pageParameter] : [pageParameter, enabledParameter];
  const kept = [...query].filter(([name]) => !dropped.includes(name));
  const link = (pairs: readonly Pair[]): string =>
    withQuery(
      collection,
      pairs.map(([name, value]) => [withoutIndex(name), value]),
    );
  const numbered = (number: number): string => link([...kept, [pageParameter, String(number)]]);

  if (paging?.isPartial) {
    const isFull = items.length > 0 && items.length === paging.size;
    if (paging.walk) {
      const self = paging.page > 1 ? numbered(paging.page) : link(kept);
      return { collection, self, ...cursorLinks(items as Entity[], isFull, paging.walk, kept, link) };
    }
    const previous = paging.page > 1 ? numbered(paging.page - 1) : undefined;
    return { collection, self: numbered(paging.page), previous, next: isFull ? numbered(paging.page + 1) : undefined };
  }
  const last = paging?.size ? Math.max(1, Math.ceil(total / paging.size)) : 1;
  if (!paging || last === 1) return { collection, total, self: link(kept) };
  return {
    collection,
    total,
    self: numbered(paging.page),
    first: numbered(1),
    last: numbered(last),
    previous: paging.page > 1 ? numbered(paging.page - 1) : undefined,
    next: paging.page < last ? numbered(paging.page + 1) : undefined,
  };
}

function cursorLinks(
  items: readonly Entity[],
  isFull: boolean,
  { property, after, before, isBackward }: CursorWalk,
  kept: readonly Pair[],
  link: (pairs: readonly Pair[]) => string,
): Pick<PageLinks, 'previous' | 'next'> {
  if (items.length === 0) return {};
  const others = kept.filter(([name]) => name !== after && name !== before);
  // A client that gives both bounds means the far one as the end of its list.
  const end = isBackward ? [] : kept.filter(([name]) => name === before);
  return {
    previous: link([...others, [before, String(items[0][property])]]),
    next: isFull || isBackward ? link([...others, ...end, [after, String(items.at(-1)![property])]]) : undefined,
  };
}
