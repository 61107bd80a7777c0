import type { IncomingHttpHeaders } from 'node:http';
import { notFound, refused } from '#lib/api';
import { commitSoFar } from '#lib/platform';
import type {
  Gateway,
  GatewayAnswer,
  GatewayNotice,
  GatewayPayment,
  GatewayRequest,
  GatewaySettings,
  PaymentAction,
} from './gateway.js';

/** A gateway with the settings of one payment method. */
export class ConfiguredGateway {
  readonly #settings: GatewaySettings;

  constructor(
    private readonly gateway: Gateway,
    settings: GatewaySettings,
  ) {
    this.#settings = settings;
  }

  /** For a request that names none. */
  get defaultAction(): PaymentAction {
    return this.#settings.use_authorize ? 'authorize' : 'capture';
  }

  supports(action: string): action is PaymentAction {
    return Object.hasOwn(this.gateway.actions, action);
  }

  async answer(request: GatewayRequest): Promise<GatewayAnswer> {
    const { action } = request;
    if (!this.supports(action)) throw refused(`This payment method cannot "${action}". Choose another method.`);
    await commitSoFar();
    return this.gateway.actions[action]!(request, this.#settings);
  }

  async readNotice(body: Buffer, headers: IncomingHttpHeaders): Promise<GatewayNotice | undefined> {
    if (!this.gateway.reconciliation) throw notFound();
    return this.gateway.reconciliation.readNotice(body, headers, this.#settings);
  }

  async giveBack(request: GatewayRequest): Promise<GatewayAnswer> {
    if (!this.gateway.reconciliation) throw refused('This payment method cannot give money back.');
    await commitSoFar();
    return this.gateway.reconciliation.giveBack(request, this.#settings);
  }

  async shopConfiguration(payment: GatewayPayment): Promise<object> {
    return (await this.gateway.shopConfiguration?.(payment, this.#settings)) ?? [];
  }
}
