import { IRI } from '../../declare/json-schemas.js';
import type { JsonSchema } from '../../declare/types.js';

const objectOf = (properties: object, required: string[] = []): JsonSchema => ({
  type: 'object',
  properties,
  ...(required.length > 0 && { required }),
});
const mapOf = (values: JsonSchema): JsonSchema => ({ type: 'object', additionalProperties: values });
const oneOrMany = (schema: JsonSchema): JsonSchema => ({ anyOf: [schema, { type: 'array', items: schema }] });

export const halSchema: JsonSchema = {
  description: 'The fields of plain JSON, with relations in `_links` and `_embedded`. A list holds its rows as `item`.',
  ...objectOf(
    {
      _links: mapOf(oneOrMany(objectOf({ href: IRI, name: { type: 'string' } }, ['href']))),
      _embedded: mapOf(oneOrMany({ type: 'object' })),
    },
    ['_links'],
  ),
};

const identifier = objectOf({ type: { type: 'string' }, id: IRI }, ['type', 'id']);

const resource = objectOf({
  type: { type: 'string' },
  id: IRI,
  attributes: { type: 'object' },
  relationships: mapOf(objectOf({ data: { anyOf: [oneOrMany(identifier), { type: 'null' }] } })),
});

export const jsonApiSchema: JsonSchema = {
  description: 'The fields of plain JSON, as `attributes` and `relationships`. An `id` is an IRI.',
  ...objectOf(
    {
      data: oneOrMany(resource),
      included: { type: 'array', items: resource },
      links: mapOf(IRI),
      meta: { type: 'object' },
    },
    ['data'],
  ),
};
