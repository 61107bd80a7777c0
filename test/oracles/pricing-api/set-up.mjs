// Creates a case's input through the admin API.

const iri = (collection, code) => (code ? `/api/v2/admin/${collection}/${code}` : null);
const named = (name) => ({ translations: { en_US: { name: `The ${name}` } } });
const withSlug = (code) => ({ translations: { en_US: { name: `The ${code}`, slug: code } } });
const channelIris = (codes = []) => codes.map((code) => iri('channels', code));
const ascending = (rows = [], key) => rows.toSorted((a, b) => a[key] - b[key]);

export async function setUp({ admin, runJobs }, input) {
  const channels = input.channels ?? [input.channel];
  const everyChannel = channelIris(channels.map(({ code }) => code));
  await setUpPlaces(admin, input, channels);
  await setUpTaxAndShipping(admin, input);
  await setUpCatalogue(admin, input, everyChannel);
  await setUpPromotions(admin, input);
  for (const { email, group } of input.customers ?? []) {
    await admin('POST', 'customers', { email, group: iri('customer-groups', group) });
  }
  if (input.cart) {
    const gatewayConfig = { gatewayName: 'offline', factoryName: 'offline' };
    await admin('POST', 'payment-methods', { code: 'CASH', ...named('cash'), channels: everyChannel, gatewayConfig });
  }
  await runJobs();
}

async function setUpPlaces(admin, { countries = [], zones = [] }, channels) {
  for (const { code, provinces = [] } of countries) {
    await admin('POST', 'countries', { code, provinces: provinces.map(({ code }) => ({ code, name: code })) });
  }
  for (const zone of zones) await admin('POST', 'zones', { ...zone, name: `The ${zone.code}` });
  for (const channel of channels) {
    await admin('POST', 'channels', {
      taxCalculationStrategy: 'order_items_based',
      ...channel,
      name: channel.code,
      defaultTaxZone: iri('zones', channel.defaultTaxZone),
      baseCurrency: iri('currencies', 'USD'),
      defaultLocale: iri('locales', 'en_US'),
      locales: [iri('locales', 'en_US')],
    });
  }
}

async function setUpTaxAndShipping(admin, input) {
  const lists = {
    'tax-categories': input.taxCategories,
    'shipping-categories': input.shippingCategories,
    'customer-groups': input.customerGroups,
  };
  for (const [collection, codes = []] of Object.entries(lists)) {
    for (const code of codes) await admin('POST', collection, { code, name: `The ${code}` });
  }
  for (const rate of input.taxRates ?? []) {
    const references = { category: iri('tax-categories', rate.category), zone: iri('zones', rate.zone) };
    await admin('POST', 'tax-rates', { ...rate, ...references, name: rate.code });
  }
  for (const method of ascending(input.shippingMethods, 'position')) {
    await admin('POST', 'shipping-methods', {
      ...method,
      ...named(method.code),
      zone: iri('zones', method.zone),
      channels: channelIris(method.channels),
      taxCategory: iri('tax-categories', method.taxCategory),
      category: iri('shipping-categories', method.category),
    });
    if (method.archivedAt) await admin('PATCH', `shipping-methods/${method.code}/archive`);
  }
}

async function setUpCatalogue(admin, { taxons = [], products }, channels) {
  for (const { code, parent } of taxons) {
    await admin('POST', 'taxons', { code, ...withSlug(code), parent: iri('taxons', parent) });
  }
  for (const { code, productTaxons = [], variants } of products) {
    const product = iri('products', code);
    await admin('POST', 'products', { code, ...withSlug(code), channels });
    for (const { taxon } of productTaxons)
      await admin('POST', 'product-taxons', { product, taxon: iri('taxons', taxon) });
    for (const variant of variants) {
      await admin('POST', 'product-variants', {
        ...variant,
        product,
        taxCategory: iri('tax-categories', variant.taxCategory),
        shippingCategory: iri('shipping-categories', variant.shippingCategory),
      });
    }
  }
}

async function setUpPromotions(admin, { catalogPromotions, promotions }) {
  const body = (promotion) => ({ ...promotion, name: promotion.code, channels: channelIris(promotion.channels) });
  for (const promotion of ascending(catalogPromotions, 'priority')) {
    await admin('POST', 'catalog-promotions', body(promotion));
  }
  for (const promotion of ascending(promotions, 'priority')) {
    await admin('POST', 'promotions', body(promotion));
    for (const coupon of promotion.coupons ?? []) await admin('POST', `promotions/${promotion.code}/coupons`, coupon);
    if (promotion.archivedAt) await admin('PATCH', `promotions/${promotion.code}/archive`);
  }
}
