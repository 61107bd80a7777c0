import { Injectable, Logger } from '@nestjs/common';
import { Secrets } from '#lib/platform';
import { Named } from '#lib/pricing';
import { Settings } from '#lib/settings';
import { stripeGateway } from '../stripe/stripe-gateway.js';
import { ConfiguredGateway } from './configured-gateway.js';
import type { GatewayConfig } from './gateway-config.entity.js';
import type { Gateway, GatewaySettings } from './gateway.js';
import { offlineGateway } from './offline-gateway.js';

const PURPOSE = 'gateway settings';

/** The gateways by factory name. A shop calls `register` from the constructor of a provider. */
@Injectable()
export class PaymentGateways extends Named<Gateway> {
  private readonly logger = new Logger('Payments');

  constructor(
    private readonly secrets: Secrets,
    settings: Settings,
  ) {
    super('payment gateway', { offline: offlineGateway, stripe: stripeGateway(settings.stripeUrl) });
  }

  /** A method supports no action if it has no config, its gateway is not registered or its secrets are unreadable. */
  of(config: GatewayConfig | null | undefined): ConfiguredGateway {
    const secrets = config && this.has(config.factoryName) && this.storedSecrets(config);
    return secrets
      ? new ConfiguredGateway(this.get(config.factoryName), { ...secrets, ...config.config })
      : new ConfiguredGateway({ actions: {} }, {});
  }

  /** Holds even while the secrets are unreadable, when `of` gives a gateway that can do nothing. */
  isReconciled(config: GatewayConfig | null | undefined): boolean {
    return !!config && this.has(config.factoryName) && this.get(config.factoryName).reconciliation !== undefined;
  }

  /** A secret in `config` has just been written, and stands in for the stored one. */
  settingsOf(config: GatewayConfig): GatewaySettings {
    return { ...this.storedSecrets(config), ...config.config };
  }

  /** Moves the secret settings out of `config` and encrypts them. One that is absent is kept; null removes it. */
  seal(config: GatewayConfig): void {
    const names = this.get(config.factoryName).secrets ?? [];
    const settings = Object.entries(config.config);
    const given = settings.filter(([name]) => names.includes(name));
    if (given.length === 0) return;
    const merged = Object.entries({ ...this.storedSecrets(config), ...Object.fromEntries(given) });
    const kept = Object.fromEntries(merged.filter(([, value]) => value !== null));
    config.encryptedConfig = this.secrets.encrypt(JSON.stringify(kept), PURPOSE);
    config.config = Object.fromEntries(settings.filter(([name]) => !names.includes(name)));
  }

  /** Null once `CARTWRIGHT_SECRET` has changed. Saving treats them as absent, so that they can be entered again. */
  private storedSecrets({ encryptedConfig, gatewayName }: GatewayConfig): GatewaySettings | null {
    if (!encryptedConfig) return {};
    try {
      return JSON.parse(this.secrets.decrypt(encryptedConfig, PURPOSE)) as GatewaySettings;
    } catch (error) {
      this.logger.error(`Enter the secret settings of the gateway "${gatewayName}" again. ${(error as Error).message}`);
      return null;
    }
  }
}
