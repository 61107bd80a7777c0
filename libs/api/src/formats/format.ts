import type { RequestContext } from '../context/context.js';
import type { JsonSchema } from '../declare/types.js';
import type { ApiError } from '../errors/api-error.js';
import type { Entity } from '../model/entity.js';
import type { OperationModel } from '../model/operation-model.js';
import type { Page } from '../read/page.js';

/** One way of writing items, lists and errors, and of reading bodies. Its name is its suffix. */
export interface Format {
  readonly mediaType: string;
  /** More media types that stand for it. */
  readonly aliases?: readonly string[];
  readonly errorMediaType: string;
  /** The document for one row. Build it from `context.plan`, whose serializers hold the rules on who sees what. */
  item(entity: Entity, context: RequestContext): unknown;
  list(page: Page<Entity>, context: RequestContext): unknown;
  /** Always sent as JSON. There is no operation when the request has reached none. */
  error(error: ApiError, operation?: OperationModel): unknown;
  /** Its document is never a bare array, so an operation that `sendsArray` sends a list. */
  readonly hasEnvelope?: boolean;
  /** The parameters that a query in the format's own conventions stands for. */
  translateQuery?(query: URLSearchParams, operation: OperationModel): URLSearchParams;
  /** Writes a document, which holds only what JSON can. Without it the format is a kind of JSON. */
  readonly encode?: (document: unknown, context: RequestContext) => string;
  /** Reads a body into what it would be in plain JSON. Without it the format is only ever sent. */
  decode?(body: Buffer, context: RequestContext): unknown;
  /** `decode` gives every value as text, which is then converted to the types of the fields. */
  readonly isUntyped?: boolean;
  /** Its bodies are taken by PATCH too. */
  readonly patches?: boolean;
  /** Describes its documents in OpenAPI. `plain` stands for the operation's schema in plain JSON. */
  readonly schema?: JsonSchema | 'plain';
}

/** What a shop says of a format of its own. The rest is as in plain JSON. */
export type OwnFormat = Pick<Format, 'mediaType'> & Partial<Format>;
