import type { Queryable } from '#lib/platform';

/** What a catalogue needs to know of the channel that it is sold in. */
export interface SalesChannel {
  readonly id: number;
  readonly code: string;
  readonly locale: string;
  readonly currency: string;
  readonly menuTaxon: { id: number; code: string } | null;
}

/** Oldest first. */
export function salesChannels(db: Queryable): Promise<SalesChannel[]> {
  return db.query<SalesChannel>(
    `select channel.id, channel.code, locale.code as locale, currency.code as currency,
            (select json_build_object('id', id, 'code', code) from taxon
             where id = channel.menu_taxon_id or (channel.menu_taxon_id is null and code = 'category')) as "menuTaxon"
     from channel
     join locale on locale.id = channel.default_locale_id
     join currency on currency.id = channel.base_currency_id
     order by channel.id`,
  );
}
