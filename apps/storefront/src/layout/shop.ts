import { useRouteLoaderData } from 'react-router';
import { dataOf, type Member } from '#lib/client';
import { api } from '../api/api.js';
import { identifierOf } from '../api/relations.js';

interface Shop {
  name: string;
  currency: string;
  locale: string;
  menu: Member<'sylius_api_shop_taxon_get_collection'>[];
}

export async function loadShop(): Promise<Shop> {
  const [channels, menu] = await Promise.all([
    dataOf(api.GET('/api/v2/shop/channels')),
    dataOf(api.GET('/api/v2/shop/taxons')),
  ]);
  const [{ name, baseCurrency, defaultLocale }] = channels['hydra:member'];
  return {
    name,
    currency: identifierOf(baseCurrency),
    locale: identifierOf(defaultLocale).replaceAll('_', '-'),
    menu: menu['hydra:member'],
  };
}

export const useShop = (): Shop => useRouteLoaderData<Shop>('shop')!;

/** The API counts in hundredths, whatever the currency. */
export function useMoney(currency?: string): (cents: number) => string {
  const shop = useShop();
  const format = new Intl.NumberFormat(shop.locale, { style: 'currency', currency: currency ?? shop.currency });
  return (cents) => format.format(cents / 100);
}
