import { HooksFor, type ResourceHooks, unknownName, violation, type Violation, type Write } from '#lib/api';
import { Settings } from '#lib/settings';
import { faultOfTarget } from './targets.js';
import { EVERY_EVENT, WebhookEndpoint } from './webhook-endpoint.entity.js';
import { Webhooks } from './webhooks.js';

@HooksFor(WebhookEndpoint)
export class WebhookEndpointHooks implements ResourceHooks<WebhookEndpoint> {
  constructor(
    private readonly settings: Settings,
    private readonly webhooks: Webhooks,
  ) {}

  /** What is stored may stay, so that an endpoint can be disabled after a setting or a plugin has gone. */
  validate(endpoint: WebhookEndpoint, write: Write): Violation[] {
    const before = write.before(endpoint);
    const isNewUrl = endpoint.url && endpoint.url !== before?.url;
    const ofUrl = isNewUrl ? faultOfTarget(endpoint.url, this.settings.webhookPrivateTargets) : undefined;
    const ofTypes = this.faultOfTypes(endpoint.eventTypes, before?.eventTypes ?? []);
    return [...(ofUrl ? [violation('url', ofUrl)] : []), ...(ofTypes ? [violation('eventTypes', ofTypes)] : [])];
  }

  private faultOfTypes(types: unknown, stored: string[]): string | undefined {
    if (!Array.isArray(types) || types.length === 0 || !types.every((type) => typeof type === 'string')) {
      return `Give a list of event types, or ["${EVERY_EVENT}"] for all.`;
    }
    const known = [EVERY_EVENT, ...this.webhooks.eventTypes.keys(), ...stored];
    const unknown = types.find((type) => !known.includes(type));
    return unknown === undefined ? undefined : unknownName('event type', unknown.slice(0, 100), known);
  }
}
