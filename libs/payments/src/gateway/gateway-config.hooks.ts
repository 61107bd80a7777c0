import type { OnApplicationBootstrap } from '@nestjs/common';
import { asRecord, HooksFor, type ResourceHooks, violation, type Violation } from '#lib/api';
import { unregistered } from '#lib/channels';
import { Database } from '#lib/platform';
import { GatewayConfig } from './gateway-config.entity.js';
import { PaymentGateways } from './payment-gateways.js';

@HooksFor(GatewayConfig)
export class GatewayConfigHooks implements ResourceHooks<GatewayConfig>, OnApplicationBootstrap {
  constructor(
    private readonly gateways: PaymentGateways,
    private readonly database: Database,
  ) {}

  validate(config: GatewayConfig): Violation[] {
    const { gateways } = this;
    if (!gateways.has(config.factoryName)) return unregistered(gateways, config.factoryName, 'factoryName');
    if (!asRecord(config.config)) return [violation('config', 'Give an object of settings.')];
    const found = gateways.get(config.factoryName).validate?.(gateways.settingsOf(config)) ?? [];
    return found.map(({ propertyPath, message }) => violation(`config[${propertyPath}]`, message));
  }

  beforeSave(config: GatewayConfig): void {
    this.gateways.seal(config);
  }

  /** A setting may have been stored before its gateway declared it secret. */
  async onApplicationBootstrap(): Promise<void> {
    for (const factoryName of this.gateways.names()) {
      if (!this.gateways.get(factoryName).secrets?.length) continue;
      await this.database.transaction(async ({ manager }) => {
        const configs = await manager.find(GatewayConfig, {
          where: { factoryName },
          lock: { mode: 'pessimistic_write' },
        });
        for (const config of configs) this.gateways.seal(config);
        await manager.save(configs);
      });
    }
  }
}
