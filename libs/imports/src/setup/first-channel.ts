import { type ApiModels, takeTurns } from '#lib/api';
import type { Transaction } from '#lib/platform';
import { storeFixtures } from '../fixtures/store-fixtures.js';

/** Processes that set up one database take turns, until their transactions end. */
export const lockSetup = (tx: Transaction): Promise<void> => takeTurns(tx, 'shop setup');

/** Gives a database without a channel the channel WEB, in US dollars and English. */
export async function ensureChannel(tx: Transaction, models: ApiModels): Promise<void> {
  const hasChannel = async (): Promise<boolean> => (await tx.query('select from channel limit 1')).length > 0;
  if (await hasChannel()) return;
  await lockSetup(tx);
  if (await hasChannel()) return;

  const [has] = await tx.query<{ currency: boolean; locale: boolean; taxon: boolean }>(
    `select exists(select from currency where code = 'USD') as currency,
            exists(select from locale where code = 'en_US') as locale,
            exists(select from taxon where code = 'category') as taxon`,
  );
  const [currency, locale, menu] = [{ code: 'USD' }, { code: 'en_US' }, { code: 'category' }];
  await storeFixtures(tx, models, {
    ...(!has.currency && { Currency: { currency } }),
    ...(!has.locale && { Locale: { locale } }),
    ...(!has.taxon && {
      Taxon: { menu },
      TaxonTranslation: { text: { translatable: '@menu', locale: locale.code, name: 'Category', slug: 'category' } },
    }),
  });
  await storeFixtures(tx, models, {
    ChannelPriceHistoryConfig: { history: {} },
    Channel: {
      web: {
        code: 'WEB',
        name: 'Web shop',
        hostname: 'localhost',
        baseCurrency: currency,
        currencies: [currency],
        defaultLocale: locale,
        locales: [locale],
        menuTaxon: menu,
        taxCalculationStrategy: 'order_items_based',
        channelPriceHistoryConfig: '@history',
      },
    },
  });
}
