import { Injectable } from '@nestjs/common';
import { backgroundContext, type Class, type Context, Finder, SnapshotPart, Snapshots } from '#lib/api';
import { type Channel, Zone } from '#lib/channels';
import { PaymentMethod } from '#lib/payments';
import type { Queryable } from '#lib/platform';
import { compileRules, type PricingRules } from '#lib/pricing';
import { Promotion } from '#lib/promotions';
import { Settings } from '#lib/settings';
import { ShippingCategory, ShippingMethod } from '#lib/shipping';
import { TaxCategory, TaxRate } from '#lib/taxation';
import {
  promotionDefinition,
  shippingMethodDefinition,
  taxRateDefinition,
  zoneDefinition,
} from './rule-definitions.js';

/** Rows of one kind, by id and by code. */
export class Coded<T extends { id: number; code: string }> {
  private readonly byId: ReadonlyMap<number, T>;
  private readonly byCode: ReadonlyMap<string, T>;

  constructor(readonly all: readonly T[]) {
    this.byId = new Map(all.map((row) => [row.id, row]));
    this.byCode = new Map(all.map((row) => [row.code, row]));
  }

  /** For an id that was read together with the snapshot's version, so the row is there. */
  get(id: number): T {
    return this.byId.get(id)!;
  }

  find(code: string): T | undefined {
    return this.byCode.get(code);
  }
}

/** All the configuration that changing an order depends on. */
export interface TradeRules {
  readonly pricing: PricingRules;
  readonly promotions: Coded<Promotion>;
  readonly shippingMethods: Coded<ShippingMethod>;
  /** By position. */
  readonly paymentMethods: Coded<PaymentMethod>;
  readonly taxCategories: Coded<TaxCategory>;
  readonly shippingCategories: Coded<ShippingCategory>;
}

export const tradeRules = new SnapshotPart<TradeRules>('trade rules');

export const servesChannel = (method: { enabled: boolean; channels: readonly Channel[] }, { id }: Channel): boolean =>
  method.enabled && method.channels.some((channel) => channel.id === id);

@Injectable()
export class TradeRulesLoader {
  constructor(
    snapshots: Snapshots,
    private readonly finder: Finder,
    private readonly settings: Settings,
  ) {
    snapshots.define(tradeRules, (db, snapshot) => this.load(db, backgroundContext(snapshot)));
  }

  private async load(db: Queryable, context: Context): Promise<TradeRules> {
    const all = <T extends object>(target: Class<T>, ...select: string[]): Promise<T[]> =>
      this.finder.all(db, context, target, { select: ['*', ...select] });
    const method = ['channels.code', 'translations.*'];
    const shippingMethods = await all(
      ShippingMethod,
      ...method,
      'zone.code',
      'rules.*',
      'category.code',
      'taxCategory.code',
    );
    const paymentMethods = await all(PaymentMethod, ...method, 'gatewayConfig.*');
    const promotions = await all(Promotion, 'channels.code', 'rules.*', 'actions.*');
    return {
      pricing: compileRules({
        zones: (await all(Zone, 'members.code')).map(zoneDefinition),
        taxRates: (await all(TaxRate, 'zone.code', 'category.code')).map(taxRateDefinition),
        shippingMethods: shippingMethods.map(shippingMethodDefinition),
        promotions: promotions.map(promotionDefinition),
        taxByShippingAddress: this.settings.taxByShippingAddress,
      }),
      promotions: new Coded(promotions),
      shippingMethods: new Coded(shippingMethods),
      paymentMethods: new Coded(paymentMethods.sort((a, b) => a.position - b.position)),
      taxCategories: new Coded(await all(TaxCategory)),
      shippingCategories: new Coded(await all(ShippingCategory)),
    };
  }
}
