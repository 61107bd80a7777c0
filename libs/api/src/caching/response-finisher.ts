import type { FastifyReply, FastifyRequest, onSendHookHandler } from 'fastify';
import { appendHeader } from '../http/append-header.js';
import type { OperationModel } from '../model/operation-model.js';
import type { View } from '../plan/view.js';
import { type CacheControl, cacheControlOf } from './cache-control.js';
import { etagOf, isAmong } from './etag.js';
import type { Pointer } from './pointers.js';
import { pushedPointers } from './pushed-relations.js';
import { retirementHeaders } from './retirement.js';
import { continues, follow, grant, preloadLinks, type Wishes, wishesOf } from './vulcain.js';

const HEADER_NAME = /^[\w-]+$/;
const JSON_TYPE = /^application\/([\w.]+\+)?json\b/;

/** The last step of one operation's responses, which sees the encoded body. All that can be is worked out once. */
export class ResponseFinisher {
  private readonly control: CacheControl;
  private readonly retirement: [name: string, value: string][];
  private readonly pushed: readonly Pointer[];
  private readonly vary: string;

  constructor(
    private readonly operation: OperationModel,
    view: View,
    isPurged: boolean,
  ) {
    const vary = ['Preload', 'Fields', ...(operation.cacheHeaders?.vary ?? [])];
    const odd = vary.find((name) => !HEADER_NAME.test(name));
    if (odd !== undefined) throw new Error(`"cacheHeaders.vary" takes names of headers, but has "${odd}".`);
    this.vary = [...new Set(vary)].join(', ');
    this.control = cacheControlOf(operation, isPurged);
    this.retirement = Object.entries(retirementHeaders(operation));
    const hasLinks = operation.method === 'GET' && operation.sendsResource && !operation.iriOnly;
    this.pushed = hasLinks ? pushedPointers(operation, view) : [];
  }

  readonly onSend: onSendHookHandler = (request, reply, body, done) => {
    for (const [name, value] of this.retirement) appendHeader(reply, name, value);
    const isRead = this.operation.method === 'GET' && reply.statusCode < 400;
    // A handler or a hook that has set the header knows better.
    if (!reply.hasHeader('cache-control')) {
      const { anonymous, authorized } = this.control;
      const ofRead = request.headers.authorization === undefined ? anonymous : authorized;
      void reply.header('cache-control', isRead ? ofRead : 'private, no-store');
    }
    if (!isRead) return done(null, body);

    appendHeader(reply, 'vary', this.vary);
    if (typeof body !== 'string') return done(null, body);
    const wishes = wishesOf(request);
    if ((wishes || this.pushed.length > 0) && JSON_TYPE.test(String(reply.getHeader('content-type')))) {
      this.shape(body, wishes, reply).then((shaped) => done(null, this.validate(shaped, request, reply)), done);
    } else done(null, this.validate(body, request, reply));
  };

  private async shape(body: string, wishes: Wishes | undefined, reply: FastifyReply): Promise<string> {
    const whole: unknown = JSON.parse(body);
    const { document, links } = grant(whole, wishes ?? { preload: [], fields: [], inQuery: [] });
    if (continues(links)) {
      // No purge knows of the documents that these links come from.
      void reply.header('cache-control', this.control.authorized);
      await follow(links, reply.request);
    }
    const pushed = grant(whole, { preload: this.pushed, fields: wishes?.fields ?? [], inQuery: [] }).links;
    const values = preloadLinks([...links.keys(), ...pushed.keys()]);
    if (values.length > 0) appendHeader(reply, 'link', values.join(', '));
    return document === whole ? body : JSON.stringify(document);
  }

  private validate(body: string, request: FastifyRequest, reply: FastifyReply): Buffer | string | null {
    if (reply.statusCode !== 200 || this.operation.cacheHeaders?.etag === false) return body;
    // Encoded once, for both the hash and the socket.
    const bytes = Buffer.from(body);
    const etag = etagOf(bytes);
    void reply.header('etag', etag);
    if (!isAmong(etag, request.headers['if-none-match'])) return bytes;

    void reply.code(304).removeHeader('content-type');
    // Fastify measures the body of a HEAD before it drops it.
    return request.method === 'HEAD' ? bytes : null;
  }
}
