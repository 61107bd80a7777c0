import type { RequestContext } from '../context/context.js';
import { jsonLd } from './json-ld.js';
import { decodeJson, isRecord } from '../input/json-body.js';
import type { Format } from './format.js';
import { HTML } from './html.js';
import { hal } from './hypermedia/hal.js';
import { jsonApi } from './hypermedia/json-api.js';
import { plain } from './plain.js';
import { decodeCsv, encodeCsv } from './text/csv.js';
import { decodeXml, encodeXml } from './text/xml.js';
import { decodeYaml, encodeYaml } from './text/yaml.js';

/** By name. The first is the default. */
export const builtInFormats = {
  jsonld: { ...jsonLd, decode: decodeJson },
  json: { ...plain, schema: 'plain', decode: decodeJson },
  jsonhal: hal,
  jsonapi: jsonApi,
  xml: {
    ...plain,
    mediaType: 'application/xml',
    aliases: ['text/xml'],
    isUntyped: true,
    encode: encodeXml,
    decode: (body, { limits }) => decodeXml(body, limits.nesting),
  },
  yaml: {
    ...plain,
    mediaType: 'application/x-yaml',
    aliases: ['application/yaml'],
    schema: 'plain',
    encode: encodeYaml,
    decode: (body, { limits }) => decodeYaml(body, limits),
  },
  csv: {
    ...plain,
    mediaType: 'text/csv',
    isUntyped: true,
    encode: tableOf,
    decode: (body, { limits }) => decodeCsv(body, limits.nesting),
  },
  // The router answers it with a redirect to the documentation.
  html: { ...plain, mediaType: HTML },
} satisfies Record<string, Format>;

/** A table has no place for a list's totals and extras. */
function tableOf(document: unknown, { operation, plan }: RequestContext): string {
  const { extras, iriOnly } = operation;
  const rows = [extras && isRecord(document) ? document.items : document].flat();
  return encodeCsv(
    rows.map((row) => (isRecord(row) ? row : { [iriOnly ? 'iri' : 'value']: row })),
    // The name of a field that not everyone may see is not given away.
    iriOnly ? ['iri'] : plan.view.fields.filter(({ guard }) => !guard).map(({ field }) => field.name),
  );
}
