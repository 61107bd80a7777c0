import { createHash } from 'node:crypto';
import type { Readable } from 'node:stream';
import type { RequestContext } from '../context/context.js';
import { ApiError } from '../errors/api-error.js';

/** As long as a UUID without its dashes. */
const UNGUESSABLE_LENGTH = 32;

/** Guests have nothing but the key to tell them apart, so one that another guest might pick is tied to its address. */
export function callerOf({ caller, section, request }: RequestContext, key: string): string {
  if (caller) return `${section} ${caller.id} ${caller.apiKey?.id ?? ''}`;
  return key.length < UNGUESSABLE_LENGTH ? `guest at ${request.ip}` : 'guest';
}

/** A digest of all that decides what a request does. */
export class Fingerprint {
  private readonly hash = createHash('sha256');
  private readonly upload?: Readable;
  private readonly limit: number;
  private size = 0;
  private unhashed = '';

  /** An upload is hashed as it passes on its way to the handler. */
  constructor({ request, mediaType, limits, operation }: RequestContext) {
    const { method, hostname, url, headers, body, raw } = request;
    this.limit = limits.imageBytes + limits.bodyBytes;
    this.hash.update(JSON.stringify([method, hostname, url, mediaType]));
    if (Buffer.isBuffer(body)) this.hash.update(body);
    const boundary = /boundary="?([^";]+)/i.exec(headers['content-type'] ?? '')?.[1];
    if (!operation.uploads || body !== undefined || !boundary) return;
    // Unlike on(), this does not set the stream flowing.
    this.upload = raw.prependListener('data', (chunk: Buffer) => this.add(chunk, `--${boundary}`));
  }

  /** False while a part of an upload is unread. */
  get isComplete(): boolean {
    return this.upload?.readableEnded ?? true;
  }

  /** Reads the rest of an upload, if there is any. */
  async digest(): Promise<string> {
    const { upload } = this;
    if (upload && !upload.readableEnded) {
      await new Promise((resolve, reject) => {
        const cutOff = (): void => reject(new ApiError(400, 'The upload was cut off.'));
        if (upload.destroyed) return cutOff();
        upload.unpipe().once('end', resolve).once('close', cutOff);
        upload.on('data', () => {
          if (this.size > this.limit)
            reject(new ApiError(413, `The body is too large; the limit is ${this.limit} bytes.`));
        });
        upload.resume();
      });
    }
    return this.hash.copy().update(this.unhashed, 'latin1').digest('base64url');
  }

  /** Clients pick a new boundary for each attempt, so it is left out. One may span two chunks. */
  private add(chunk: Buffer, boundary: string): void {
    this.size += chunk.length;
    const text = (this.unhashed + chunk.toString('latin1')).replaceAll(boundary, '\0');
    this.hash.update(text.slice(0, -boundary.length), 'latin1');
    this.unhashed = text.slice(-boundary.length);
  }
}
