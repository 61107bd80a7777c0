import type { Member } from '#lib/client';
import { ADMIN, codeOf } from './paths.js';
import { may } from './permissions.js';
import { useMembers } from './use-read.js';

export interface Channel {
  code: string;
  name: string;
  currency: string;
  locale: string;
}

/** Empty while they load, and for a role that may not read them. */
export function useChannels(): Channel[] {
  const url = may('read', 'channels') ? `${ADMIN}/channels` : undefined;
  const { data = [] } = useMembers<Member<'sylius_api_admin_channel_get_collection'>>(url);
  return data.map(({ code, name, baseCurrency, defaultLocale }) => ({
    code,
    name,
    currency: codeOf(baseCurrency ?? ''),
    locale: codeOf(defaultLocale ?? ''),
  }));
}
