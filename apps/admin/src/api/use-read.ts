import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { request } from './request.js';

export interface Page<Member> {
  'hydra:member': Member[];
  'hydra:totalItems': number;
}

/** Reads what the Hydra documentation does not list. Without a URL it waits. */
export function useRead<Answer>(url: string | undefined, { keepLast = false } = {}): UseQueryResult<Answer> {
  return useQuery({
    queryKey: ['read', url],
    queryFn: () => request<Answer>('GET', url!),
    enabled: url !== undefined,
    placeholderData: keepLast ? keepPreviousData : undefined,
  });
}
