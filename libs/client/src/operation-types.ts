import type { operations } from './schema.js';

type ContentOf<Message> = Message extends { content: infer Content } ? Content[keyof Content] : never;

/** What an operation sends: `Result<'sylius_api_shop_product_get'>`. */
export type Result<Name extends keyof Operations, Operations = operations> = Operations[Name] extends {
  responses: infer Responses;
}
  ? ContentOf<Responses[keyof Responses & (200 | 201 | 202 | 301)]>
  : never;

/** One entry of the list that an operation sends. */
export type Member<Name extends keyof Operations, Operations = operations> =
  Result<Name, Operations> extends { 'hydra:member': (infer Entry)[] } ? Entry : never;

/** What an operation takes. */
export type Body<Name extends keyof Operations, Operations = operations> = Operations[Name] extends {
  requestBody?: infer Request;
}
  ? ContentOf<Request>
  : never;

type Embedded<Iris, Item> = Iris extends string ? Item | string : Iris extends string[] ? (Item | string)[] : Iris;

/**
 * An item that was read with `include`: `Including<Product, { defaultVariant: Variant }>`.
 * A row that the caller may not see stays its IRI.
 */
export type Including<Item, Relations extends { [Name in keyof Item]?: object }> = {
  [Name in keyof Item]: Name extends keyof Relations ? Embedded<Item[Name], Relations[Name]> : Item[Name];
};
