import type { ApiModels } from '#lib/api';
import type { ImageStore } from '#lib/channels';
import type { Transaction } from '#lib/platform';
import type { Fields } from '../fixtures/fixture-graph.js';
import { storeFixtures } from '../fixtures/store-fixtures.js';
import { lockSetup } from '../setup/first-channel.js';
import { type SalesChannel, salesChannels } from '../setup/sales-channel.js';
import { drawDemoPicture, PNG } from './demo-pictures.js';
import { demoOptions, type DemoProduct, demoProducts, demoTaxons } from './demo-products.js';

const ZONES = { USA: ['US'], ABROAD: ['CA', 'GB', 'DE', 'FR', 'PL'] };

/**
 * Adds the demo shop to the oldest channel, if nothing that selling needs has been set up. A country cannot be deleted
 * through the API, so a demo shop that its owner has taken apart does not come back.
 */
export async function seedDemoShop(tx: Transaction, models: ApiModels, images: ImageStore): Promise<boolean> {
  await lockSetup(tx);
  const tables = ['country', 'zone', 'tax_category', 'shipping_method', 'payment_method', 'promotion'];
  if ((await tx.query(`${tables.map((table) => `select 1 from ${table}`).join(' union all ')} limit 1`)).length > 0) {
    return false;
  }
  const [channel] = await salesChannels(tx);
  const shop = new DemoShop(channel);
  shop.addTax();
  shop.addMethods();
  shop.addPromotions();
  shop.addCatalogue();
  await storeFixtures(tx, models, shop.graph);
  // Files cannot be rolled back, so they wait until the rest has been stored without a clash.
  for (const { code } of demoProducts) {
    const path = await images.add(await drawDemoPicture(code), PNG);
    await storeFixtures(tx, models, { ProductImage: { picture: { owner: { code }, path, type: 'main' } } });
  }
  // A new shop has no mail server, so an account that waited for its verification mail could never sign in.
  await tx.query('update channel set account_verification_required = false where id = $1', [channel.id]);
  return true;
}

class DemoShop {
  readonly graph: Record<string, Record<string, Fields>> = {};
  private readonly channels: object[];

  constructor(private readonly channel: SalesChannel) {
    this.channels = [{ code: channel.code }];
  }

  addTax(): void {
    const category = this.add('TaxCategory', { code: 'STANDARD', name: 'Standard' });
    this.add('Zone', { code: 'USA', name: 'United States', type: 'country' });
    this.add('Zone', { code: 'ABROAD', name: 'Abroad', type: 'country' });
    this.add('Zone', { code: 'WORLD', name: 'Everywhere', type: 'zone', scope: 'shipping' });
    for (const [zone, countries] of Object.entries(ZONES)) {
      this.add('ZoneMember', { code: zone, belongsTo: '@WORLD' });
      for (const code of countries) {
        this.add('Country', { code });
        this.add('ZoneMember', { code, belongsTo: `@${zone}` });
      }
    }
    const rate = { category, calculator: 'default' };
    this.add('TaxRate', { ...rate, code: 'SALES_TAX', name: 'Sales tax', zone: '@USA', amount: 0.08 });
    this.add('TaxRate', { ...rate, code: 'VAT', name: 'VAT', zone: '@ABROAD', amount: 0.2 });
  }

  addMethods(): void {
    const { channels } = this;
    const flat = (amount: number): Fields => ({ calculator: 'flat_rate', configuration: this.inChannel({ amount }) });
    this.add('ShippingMethod', { code: 'POST', zone: '@WORLD', channels, ...flat(500) }, { name: 'Post' });
    this.add('ShippingMethod', { code: 'COURIER', zone: '@USA', channels, ...flat(1500) }, { name: 'Courier' });
    for (const [code, name] of Object.entries({
      BANK_TRANSFER: 'Bank transfer',
      CASH_ON_DELIVERY: 'Cash on delivery',
    })) {
      const gatewayConfig = this.add('GatewayConfig', { gatewayName: 'offline', factoryName: 'offline' });
      this.add('PaymentMethod', { code, channels, gatewayConfig }, { name });
    }
  }

  addPromotions(): void {
    const promote = (code: string, name: string, fields: Fields): string =>
      this.add('Promotion', { code, name, channels: this.channels, ...fields }, { label: name });
    const large = promote('FREE_SHIPPING', 'Free shipping on large orders', { priority: 0 });
    this.add('PromotionRule', {
      promotion: large,
      type: 'item_total',
      configuration: this.inChannel({ amount: 10_000 }),
    });
    this.add('PromotionAction', {
      promotion: large,
      type: 'shipping_percentage_discount',
      configuration: { percentage: 1 },
    });
    const welcome = promote('WELCOME', 'Welcome: 10% off', { priority: 1, couponBased: true });
    this.add('PromotionAction', {
      promotion: welcome,
      type: 'order_percentage_discount',
      configuration: { percentage: 0.1 },
    });
    this.add('PromotionCoupon', { promotion: welcome, code: 'WELCOME10' });
  }

  addCatalogue(): void {
    for (const [code, name] of Object.entries(demoTaxons)) {
      this.add('Taxon', { code, parent: this.channel.menuTaxon }, { name, slug: code });
    }
    for (const [code, { name, values }] of Object.entries(demoOptions)) {
      const option = this.add('ProductOption', { code }, { name });
      for (const value of values) this.add('ProductOptionValue', { code: suffixed(code, value), option }, { value });
    }
    for (const product of demoProducts) this.addProduct(product);
  }

  private addProduct({ code, name, description, taxon, option, variants, download = false }: DemoProduct): void {
    const product = this.add(
      'Product',
      { code, channels: this.channels, mainTaxon: `@${taxon}`, options: option ? [`@${option}`] : [] },
      { name, description, shortDescription: description, slug: name.toLowerCase().replaceAll(' ', '-') },
    );
    this.add('ProductTaxon', { product, taxon: `@${taxon}` });
    for (const { value, price, was = null, stock } of variants) {
      const fields = {
        product,
        code: suffixed(code, value),
        optionValues: option ? [`@${suffixed(option, value)}`] : [],
        tracked: stock !== undefined,
        onHand: stock ?? 0,
        shippingRequired: !download,
        taxCategory: '@STANDARD',
      };
      const productVariant = this.add('ProductVariant', fields, { name: value ?? name });
      this.add('ChannelPricing', { productVariant, channelCode: this.channel.code, price, originalPrice: was });
    }
  }

  /** Names the object by its code, if it has one, and gives a reference to it. */
  private add(className: string, fields: Fields, translation?: Fields): string {
    const objects = (this.graph[className] ??= {});
    const name = typeof fields.code === 'string' ? fields.code : `object_${Object.keys(objects).length}`;
    objects[name] = fields;
    if (translation) {
      this.add(`${className}Translation`, { translatable: `@${name}`, locale: this.channel.locale, ...translation });
    }
    return `@${name}`;
  }

  private inChannel(configuration: Fields): Fields {
    return { [this.channel.code]: configuration };
  }
}

const suffixed = (code: string, value?: string): string => (value ? `${code}_${value.toUpperCase()}` : code);
