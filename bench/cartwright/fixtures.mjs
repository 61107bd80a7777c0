import { shop } from '../shop.mjs';

const CHANNEL = 'WEB';

const text = (owner, fields) => ({ [`${owner}_text`]: { translatable: `@${owner}`, locale: 'en_US', ...fields } });
const each = (list, objectOf) => Object.fromEntries(list.flatMap((item) => Object.entries(objectOf(item))));

const settings = {
  Currency: { currency: { code: shop.currency } },
  Locale: { english: { code: 'en_US' } },
  Country: { country: { code: shop.country.code } },
  Zone: { zone: { code: 'HOME', name: shop.country.name, type: 'country' } },
  ZoneMember: { member: { code: shop.country.code, belongsTo: '@zone' } },
  ChannelPriceHistoryConfig: { history: {} },
  Channel: {
    web: {
      ...{ code: CHANNEL, name: 'Benchmark', hostname: '127.0.0.1', channelPriceHistoryConfig: '@history' },
      ...{ baseCurrency: '@currency', currencies: ['@currency'], defaultLocale: '@english', locales: ['@english'] },
      ...{ defaultTaxZone: '@zone', taxCalculationStrategy: 'order_items_based' },
    },
  },
  TaxCategory: { goods: { code: 'GOODS', name: 'Goods' } },
  TaxRate: {
    tax: {
      ...{ code: 'TAX', name: shop.tax.name, amount: shop.tax.percent / 100 },
      ...{ calculator: 'default', zone: '@zone', category: '@goods' },
    },
  },
  ShippingMethod: {
    shipping: {
      ...{ code: shop.shipping.code, zone: '@zone', channels: ['@web'] },
      ...{ calculator: 'flat_rate', configuration: { [CHANNEL]: { amount: shop.shipping.price } } },
    },
  },
  ShippingMethodTranslation: text('shipping', { name: shop.shipping.name }),
  GatewayConfig: { offline: { gatewayName: 'offline', factoryName: 'offline' } },
  PaymentMethod: { payment: { code: shop.payment.code, channels: ['@web'], gatewayConfig: '@offline' } },
  PaymentMethodTranslation: text('payment', { name: shop.payment.name }),
  Promotion: { sale: { code: shop.promotion.code, name: shop.promotion.name, channels: ['@web'] } },
  PromotionRule: { rule: { promotion: '@sale', type: 'item_total', configuration: { [CHANNEL]: { amount: 1 } } } },
  PromotionAction: {
    action: {
      promotion: '@sale',
      type: 'order_percentage_discount',
      configuration: { percentage: shop.promotion.percent / 100 },
    },
  },
  ProductOption: { option: { code: shop.option.code } },
  ProductOptionTranslation: text('option', { name: shop.option.code }),
  ProductOptionValue: each(shop.option.values, (code) => ({ [code]: { code, option: '@option' } })),
  ProductOptionValueTranslation: each(shop.option.values, (value) => text(value, { value })),
};

/** The shop with these products, for `cartwright fixtures`. */
export function fixturesOf(products) {
  const variants = products.flatMap((product) => product.variants.map((variant) => ({ ...variant, product })));
  return {
    ...settings,
    Product: each(products, ({ code }) => ({ [code]: { code, channels: ['@web'], options: ['@option'] } })),
    ProductTranslation: each(products, ({ code, name, slug, description }) => text(code, { name, slug, description })),
    ProductVariant: each(variants, ({ code, product, size }) => ({
      [code]: {
        ...{ code, product: `@${product.code}`, optionValues: [`@${size}`] },
        ...{ taxCategory: '@goods', tracked: true, onHand: shop.stock },
      },
    })),
    ProductVariantTranslation: each(variants, ({ code, name }) => text(code, { name })),
    ChannelPricing: each(variants, ({ code, price }) => ({
      [`${code}_price`]: { productVariant: `@${code}`, channelCode: CHANNEL, price },
    })),
  };
}
