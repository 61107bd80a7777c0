import type { FixtureGraph } from '#lib/imports';

export const ADMIN = { email: 'admin@example.com', password: 'admin-password' };
export const CUSTOMER = { email: 'customer@example.com', password: 'customer-password' };
export const ADDRESS = {
  firstName: 'Test',
  lastName: 'Buyer',
  street: '1 High Street',
  city: 'London',
  postcode: 'N1 1AA',
  countryCode: 'GB',
};

export const translation = (owner: string, fields: object) => ({
  translatable: `@${owner}`,
  locale: 'en_US',
  ...fields,
});
const price = (variant: string, cents: number) => ({ productVariant: `@${variant}`, channelCode: 'WEB', price: cents });

/**
 * The channel WEB on localhost, in USD and en_US. It ships to GB by POST for 5.00, untaxed, and is paid by TRANSFER.
 *
 * | Product | Variant                    | Price        | Tax       | Stock                   |
 * | KETTLE  | KETTLE                     | 40.00        | 20% added | not tracked             |
 * | APRON   | APRON_SMALL, APRON_LARGE   | 15.00, 18.00 | 20% added | 10 of each              |
 * | RECIPES | RECIPES                    | 9.00         | none      | not tracked nor shipped |
 */
export const shop = {
  Currency: { usd: { code: 'USD' } },
  Locale: { english: { code: 'en_US' } },
  Country: { britain: { code: 'GB' } },
  Zone: { home: { code: 'HOME', name: 'Home', type: 'country' } },
  ZoneMember: { home_britain: { code: 'GB', belongsTo: '@home' } },
  ChannelPriceHistoryConfig: { web_history: {} },
  Channel: {
    web: {
      code: 'WEB',
      name: 'Test shop',
      hostname: 'localhost',
      contactEmail: 'shop@example.com',
      baseCurrency: '@usd',
      currencies: ['@usd'],
      defaultLocale: '@english',
      locales: ['@english'],
      taxCalculationStrategy: 'order_items_based',
      channelPriceHistoryConfig: '@web_history',
      menuTaxon: '@menu',
    },
  },
  TaxCategory: { goods: { code: 'GOODS', name: 'Goods' } },
  TaxRate: { vat: { code: 'VAT', name: 'VAT', amount: 0.2, calculator: 'default', zone: '@home', category: '@goods' } },
  ShippingMethod: {
    post: {
      code: 'POST',
      zone: '@home',
      channels: ['@web'],
      calculator: 'flat_rate',
      configuration: { WEB: { amount: 500 } },
    },
  },
  ShippingMethodTranslation: { post_text: translation('post', { name: 'Post' }) },
  GatewayConfig: { offline: { gatewayName: 'offline', factoryName: 'offline' } },
  PaymentMethod: { transfer: { code: 'TRANSFER', channels: ['@web'], gatewayConfig: '@offline' } },
  PaymentMethodTranslation: { transfer_text: translation('transfer', { name: 'Transfer' }) },
  Taxon: { menu: { code: 'MENU' }, kitchen: { code: 'KITCHEN', parent: '@menu' } },
  TaxonTranslation: {
    menu_text: translation('menu', { name: 'Menu', slug: 'menu' }),
    kitchen_text: translation('kitchen', { name: 'Kitchen', slug: 'kitchen' }),
  },
  ProductOption: { size: { code: 'SIZE' } },
  ProductOptionTranslation: { size_text: translation('size', { name: 'Size' }) },
  ProductOptionValue: { small: { code: 'SMALL', option: '@size' }, large: { code: 'LARGE', option: '@size' } },
  ProductOptionValueTranslation: {
    small_text: translation('small', { value: 'Small' }),
    large_text: translation('large', { value: 'Large' }),
  },
  Product: {
    kettle: { code: 'KETTLE', channels: ['@web'], mainTaxon: '@kitchen' },
    apron: { code: 'APRON', channels: ['@web'], mainTaxon: '@kitchen', options: ['@size'] },
    recipes: { code: 'RECIPES', channels: ['@web'] },
  },
  ProductTranslation: {
    kettle_text: translation('kettle', { name: 'Kettle', slug: 'kettle' }),
    apron_text: translation('apron', { name: 'Apron', slug: 'apron' }),
    recipes_text: translation('recipes', { name: 'Recipes', slug: 'recipes' }),
  },
  ProductTaxon: {
    kettle_in_kitchen: { product: '@kettle', taxon: '@kitchen' },
    apron_in_kitchen: { product: '@apron', taxon: '@kitchen' },
  },
  ProductVariant: {
    kettle_variant: { code: 'KETTLE', product: '@kettle', taxCategory: '@goods' },
    apron_small: {
      code: 'APRON_SMALL',
      product: '@apron',
      optionValues: ['@small'],
      taxCategory: '@goods',
      tracked: true,
      onHand: 10,
    },
    apron_large: {
      code: 'APRON_LARGE',
      product: '@apron',
      optionValues: ['@large'],
      taxCategory: '@goods',
      tracked: true,
      onHand: 10,
    },
    recipes_variant: { code: 'RECIPES', product: '@recipes', shippingRequired: false },
  },
  ProductVariantTranslation: {
    apron_small_text: translation('apron_small', { name: 'Small' }),
    apron_large_text: translation('apron_large', { name: 'Large' }),
  },
  ChannelPricing: {
    kettle_price: price('kettle_variant', 4000),
    apron_small_price: price('apron_small', 1500),
    apron_large_price: price('apron_large', 1800),
    recipes_price: price('recipes_variant', 900),
  },
  AdminUser: {
    admin: { email: ADMIN.email, username: 'admin', plainPassword: ADMIN.password, localeCode: 'en_US', enabled: true },
  },
  Customer: { customer: { email: CUSTOMER.email, firstName: 'Test', lastName: 'Customer' } },
  ShopUser: {
    account: {
      customer: '@customer',
      plainPassword: CUSTOMER.password,
      enabled: true,
      verifiedAt: '2024-01-01T00:00:00Z',
    },
  },
} satisfies FixtureGraph;

/** A second channel for `shopWith`, in the currency and the language of the first. */
export const outlet = {
  code: 'OUTLET',
  name: 'Outlet',
  hostname: 'outlet.test',
  baseCurrency: '@usd',
  defaultLocale: '@english',
  locales: ['@english'],
  taxCalculationStrategy: 'order_items_based',
};

/** `shop` with more objects, and with more or other fields on those that it has. */
export function shopWith(more: FixtureGraph): FixtureGraph {
  const graph: Record<string, Record<string, Record<string, unknown>>> = structuredClone(shop);
  for (const [className, objects] of Object.entries(more)) {
    const known = (graph[className] ??= {});
    for (const [name, fields] of Object.entries(objects)) known[name] = { ...known[name], ...fields };
  }
  return graph;
}
