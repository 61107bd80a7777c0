import type { OpenAPIObject } from '@nestjs/swagger';
import type { TypeAliasDeclaration } from 'typescript';
import { isRecord } from '../input/json-body.js';
import { withoutUnused } from './openapi/unused-components.js';

const HEAD = '// Written by `cartwright client` from the OpenAPI document. Run that again instead of editing this.\n\n';

const [JSON_LD, JSON_TYPE] = ['application/ld+json', 'application/json'];

/** The client speaks JSON-LD. An error may be plain JSON all the same, and so keeps both of its forms. */
function asTheClientSeesIt(document: OpenAPIObject): OpenAPIObject {
  const narrowed = <T>(part: T, choose: (types: string[]) => string[]): T =>
    JSON.parse(JSON.stringify(part), (key, value: unknown) => {
      // An id is a number in a response, and text in the address of a page.
      if (isRecord(value) && value.in === 'path') return { ...value, schema: { type: ['string', 'integer'] } };
      if (key !== 'content' || !isRecord(value) || !Object.keys(value).at(0)?.includes('/')) return value;
      return Object.fromEntries(choose(Object.keys(value)).map((type) => [type, value[type]]));
    }) as T;
  return withoutUnused({
    ...document,
    paths: narrowed(document.paths, (types) => [types.includes(JSON_LD) ? JSON_LD : types[0]]),
    components: narrowed(document.components, (types) => types.filter((type) => [JSON_LD, JSON_TYPE].includes(type))),
  });
}

/** The TypeScript source of the types that `createClient` takes. */
export async function clientTypes(document: OpenAPIObject): Promise<string> {
  const { default: generate, astToString, stringToAST } = await import('openapi-typescript');
  const [{ type: blob }] = stringToAST('type Upload = Blob') as TypeAliasDeclaration[];
  const source = await generate(asTheClientSeesIt(document) as Parameters<typeof generate>[0], {
    // A field that has a default may be left out of a body.
    defaultNonNullable: false,
    emptyObjectsUnknown: true,
    silent: true,
    transform: ({ format }) => (format === 'binary' ? blob : undefined),
  });
  return HEAD + astToString(source);
}
