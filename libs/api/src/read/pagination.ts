import type { OperationModel } from '../model/operation-model.js';

export const DEFAULT_PAGE_SIZE = 30;

/** How a list is cut into pages. Each setting is inherited on its own from `defaults`. */
export interface PaginationOptions {
  /** False sends the whole list. */
  enabled?: boolean;
  /** Defaults to 30. */
  itemsPerPage?: number;
  /** A larger size counts as this. The server's own limit holds too. */
  maximumItemsPerPage?: number;
  /** Counts nothing, so there is no total and no last page. */
  partial?: boolean;
  /** Partial pagination whose links lead on from a row's value of this unique field. */
  cursor?: { field: string; direction?: 'ASC' | 'DESC' } | null;
  /** Whether `?itemsPerPage=` is honoured. Defaults to true. */
  clientItemsPerPage?: boolean;
  /** Whether `?pagination=false` is honoured. */
  clientEnabled?: boolean;
  /** Whether `?partial=true` is honoured. */
  clientPartial?: boolean;
  pageParameter?: string;
  itemsPerPageParameter?: string;
  enabledParameter?: string;
  partialParameter?: string;
}

export type Pagination = Readonly<Required<PaginationOptions>>;

const USUAL_PAGINATION: Pagination = {
  enabled: true,
  itemsPerPage: DEFAULT_PAGE_SIZE,
  maximumItemsPerPage: Infinity,
  partial: false,
  cursor: null,
  clientItemsPerPage: true,
  clientEnabled: false,
  clientPartial: false,
  pageParameter: 'page',
  itemsPerPageParameter: 'itemsPerPage',
  enabledParameter: 'pagination',
  partialParameter: 'partial',
};

/** The nearest level comes last. A boolean stands for `enabled`, and `~` for the usual setting. */
export function paginationOf(levels: readonly (PaginationOptions | boolean | null | undefined)[]): Pagination {
  const settings: Record<string, unknown> = { ...USUAL_PAGINATION };
  for (const level of levels) {
    const options = level === null ? USUAL_PAGINATION : typeof level === 'boolean' ? { enabled: level } : level;
    for (const [key, value] of Object.entries(options ?? {}) as [keyof Pagination, unknown][]) {
      if (value !== undefined) settings[key] = value ?? USUAL_PAGINATION[key];
    }
  }
  const pagination = settings as Pagination;
  for (const key of ['itemsPerPage', 'maximumItemsPerPage'] as const) {
    const size = pagination[key];
    if (size < 1 || Math.floor(size) !== size) throw new Error(`"${key}" is a whole number, 1 or more.`);
  }
  const { pageParameter, itemsPerPageParameter, enabledParameter, partialParameter } = pagination;
  const names = [pageParameter, itemsPerPageParameter, enabledParameter, partialParameter];
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined) throw new Error(`"${twice}" names two parameters of pagination.`);
  return pagination;
}

/** The names of the paging parameters that an operation honours. */
export function pagingParameters({ kind, paging }: Pick<OperationModel, 'kind' | 'paging'>): string[] {
  if (kind !== 'list' || !(paging.enabled || paging.clientEnabled)) return [];
  return [
    paging.pageParameter,
    ...(paging.clientItemsPerPage ? [paging.itemsPerPageParameter] : []),
    ...(paging.clientEnabled ? [paging.enabledParameter] : []),
    ...(paging.clientPartial && !paging.cursor ? [paging.partialParameter] : []),
  ];
}
