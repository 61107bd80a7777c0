import { isDeepStrictEqual } from 'node:util';
import type { JsonSchema } from '../../declare/types.js';

export const schemaRef = (name: string): JsonSchema => ({ $ref: `#/components/schemas/${name}` });

/** `Product.jsonld-sylius.shop.product.show`. OpenAPI allows no colon in a name. */
export function schemaName(stem: string, groups: readonly string[]): string {
  return [stem, groups.join('_')]
    .filter(Boolean)
    .join('-')
    .replace(/[^\w.-]/g, '.');
}

/** The named schemas of one document. */
export class SchemaRegistry {
  private readonly schemas: Map<string, JsonSchema>;

  constructor(initial: Record<string, JsonSchema>) {
    this.schemas = new Map(Object.entries(initial));
  }

  /** Gives a reference. The same groups can show a resource in two ways, and the second then gets a number. */
  add(name: string, schema: JsonSchema): JsonSchema {
    for (let count = 1; ; count++) {
      const candidate = count === 1 ? name : `${name}-${count}`;
      if (!this.schemas.has(candidate)) this.schemas.set(candidate, schema);
      if (isDeepStrictEqual(this.schemas.get(candidate), schema)) return schemaRef(candidate);
    }
  }

  sorted(): Record<string, JsonSchema> {
    return Object.fromEntries([...this.schemas].sort(([a], [b]) => (a < b ? -1 : 1)));
  }
}
