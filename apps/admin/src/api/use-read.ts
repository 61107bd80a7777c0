import { keepPreviousData, useQuery, type UseQueryOptions, type UseQueryResult } from '@tanstack/react-query';
import { request } from './request.js';

/** The default of CARTWRIGHT_MAX_PAGE_SIZE. */
export const LARGEST_PAGE = 500;

export interface Page<Member> {
  'hydra:member': Member[];
  'hydra:totalItems': number;
}

export const pageUrl = (url: string, size: number, page = 1): string =>
  `${url}${url.includes('?') ? '&' : '?'}itemsPerPage=${size}&page=${page}`;

/** Reads what the Hydra documentation does not list. Without a URL it waits. */
export function useRead<Answer>(url: string | undefined, { keepLast = false } = {}): UseQueryResult<Answer> {
  return useQuery({
    queryKey: ['read', url],
    queryFn: () => request<Answer>('GET', url!),
    enabled: url !== undefined,
    placeholderData: keepLast ? keepPreviousData : undefined,
  });
}

/** For a collection that is short enough to be shown without pages. */
export const membersQuery = <Member>(url: string | undefined): UseQueryOptions<Member[]> => ({
  queryKey: ['members', url],
  queryFn: async () => (await request<Page<Member>>('GET', pageUrl(url!, LARGEST_PAGE)))['hydra:member'],
  enabled: url !== undefined,
});

export const useMembers = <Member>(url: string | undefined): UseQueryResult<Member[]> =>
  useQuery(membersQuery<Member>(url));
