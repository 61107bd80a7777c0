import { Ajv2020 } from 'ajv/dist/2020.js';
import { flattened } from '../support/flattened.js';
import type { Answer } from '../support/index.js';

type Json = Answer['body'];

/** Closes each object, so that a key which the document does not name is a fault. */
const closed = (schema: object): Json =>
  JSON.parse(JSON.stringify(schema).replaceAll('"#/components', '"api#/components'), (_, value) =>
    value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value,
  );

/** An OpenAPI document. An operation is named like `GET /shop/products/{code}`. */
export class Docs {
  private readonly document: Json;
  private readonly ajv = new Ajv2020({
    strict: false,
    validateFormats: false,
    inlineRefs: false,
    meta: false,
    validateSchema: false,
  });

  constructor(readonly served: Json) {
    this.document = flattened(served);
    this.ajv.addSchema({ components: closed(this.document.components) }, 'api');
  }

  operation(name: string): Json {
    const [method, path] = name.split(' ');
    return this.document.paths[`/api/v2${path}`]?.[method.toLowerCase()];
  }

  methodsAt(path: string): string[] {
    return Object.keys(this.document.paths[`/api/v2${path}`] ?? {}).sort();
  }

  parameters(name: string): string[] {
    return this.operation(name).parameters.map((each: Json) => this.follow(each).name);
  }

  /** The schema of the item that it sends, or of a member of its list. */
  sent(name: string): Json {
    const [success] = Object.values<Json>(this.operation(name).responses);
    const schema = this.follow(success.content['application/ld+json'].schema);
    return this.follow(schema.properties['hydra:member']?.items ?? schema);
  }

  accepted(name: string): Json {
    return this.follow(Object.values<Json>(this.operation(name).requestBody.content)[0].schema);
  }

  /** Through a reference, and past the alternative of null. */
  follow(value: Json): Json {
    const [, , kind, name] = (value.anyOf?.[0] ?? value).$ref?.split('/') ?? [];
    return name ? this.document.components[kind][name] : value;
  }

  /** How an answer differs from its description. Paths that it lacks, and what `include` embeds, are not described. */
  mismatch(method: string, url: string, { status, headers, body, text }: Answer): string | undefined {
    const [path, query] = url.split('?');
    const template = Object.keys(this.document.paths)
      .sort()
      .find((each) => new RegExp(`^${each.replace(/\{[^}]+\}/g, '[^/]+')}$`).test(path));
    const operation = template && this.document.paths[template][method.toLowerCase()];
    if (!operation) return status === 404 || status === 405 ? undefined : `${status} from an undocumented operation`;
    if (!operation.responses[status]) return `an undocumented ${status}: ${text}`;
    if (query?.includes('include=')) return undefined;
    const { content } = this.follow(operation.responses[status]);
    if (!content) return text === '' ? undefined : `an undocumented body: ${text}`;
    const validate = this.ajv.compile(closed(content[String(headers['content-type']).split(';')[0]].schema));
    return validate(body) ? undefined : `${JSON.stringify(validate.errors)} in ${text}`;
  }
}
