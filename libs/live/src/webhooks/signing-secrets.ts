import { createHmac, randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Secrets } from '#lib/platform';
import type { WebhookEndpoint } from './webhook-endpoint.entity.js';

const PREFIX = 'whsec_';
const PURPOSE = 'webhook secrets';
const OVERLAP_MS = 24 * 3600 * 1000;

export const newSigningSecret = (): string => PREFIX + randomBytes(32).toString('base64');

/** Keeps the endpoints' secrets, and signs with them as the Standard Webhooks specification says. */
@Injectable()
export class SigningSecrets {
  constructor(private readonly secrets: Secrets) {}

  assign(endpoint: WebhookEndpoint, secret: string): void {
    if (endpoint.encryptedSecret) {
      endpoint.encryptedFormerSecret = endpoint.encryptedSecret;
      endpoint.secretRotatedAt = new Date();
    }
    endpoint.encryptedSecret = this.secrets.encrypt(secret, PURPOSE);
  }

  /** Undefined if the secret cannot be decrypted. */
  headers(endpoint: WebhookEndpoint, id: string, body: string): Record<string, string> | undefined {
    const { encryptedSecret, encryptedFormerSecret, secretRotatedAt } = endpoint;
    const timestamp = String(Math.floor(Date.now() / 1000));
    const overlaps = secretRotatedAt && Date.now() - secretRotatedAt.getTime() < OVERLAP_MS;
    const signatures = [encryptedSecret, overlaps ? encryptedFormerSecret : null]
      .flatMap((encrypted) => (encrypted ? (this.keyIn(encrypted) ?? []) : []))
      .map((key) => `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`);
    if (signatures.length === 0) return undefined;
    return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') };
  }

  private keyIn(encrypted: string): Buffer | undefined {
    try {
      return Buffer.from(this.secrets.decrypt(encrypted, PURPOSE).slice(PREFIX.length), 'base64');
    } catch {
      return undefined;
    }
  }
}
