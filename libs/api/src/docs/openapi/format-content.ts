import { STRING } from '../../declare/json-schemas.js';
import type { JsonSchema } from '../../declare/types.js';
import type { Format } from '../../formats/format.js';
import { HTML } from '../../formats/html.js';
import type { SchemaRegistry } from './schema-registry.js';

/** The formats that an operation sends, by name, and those that it takes, by media type. */
export interface OperationFormats {
  readonly sent: ReadonlyMap<string, Format>;
  readonly taken: ReadonlyMap<string, Format>;
}

/** What an operation's data looks like in the two formats that are described field by field. */
interface Described {
  readonly linked: () => JsonSchema;
  readonly plain: () => JsonSchema;
  readonly example?: unknown;
}

/** An entry of `content` for each format, without its aliases. A browser is redirected, and so has none. */
export function contentOf(
  formats: Iterable<readonly [mediaType: string, format: Format]>,
  { linked, plain, example }: Described,
  schemas: SchemaRegistry,
): Record<string, object> {
  const entryOf = ({ mediaType, schema, encode }: Format): object => {
    if (mediaType === 'application/ld+json') return { schema: linked(), example };
    if (schema === 'plain') return { schema: plain(), example };
    if (!schema) return { schema: encode ? STRING : {} };
    return { schema: schemas.add(`Document.${mediaType.replace(/^.*\/(vnd\.)?/, '').replaceAll('+', '.')}`, schema) };
  };
  const listed = [...formats].filter(([type, { aliases }]) => type !== HTML && !aliases?.includes(type));
  return Object.fromEntries(listed.map(([type, format]) => [type, entryOf(format)]));
}
