import type { OperationModel } from '#lib/api';

export interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  enum?: unknown[];
  examples?: unknown[];
  required?: string[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
}

type Content = Record<string, { schema: Schema }>;

interface OperationObject {
  operationId: string;
  parameters: { $ref?: string; name: string; in: string; description?: string; schema: Schema }[];
  requestBody?: { content: Content };
  responses: Record<string, { $ref?: string; content?: Content }>;
}

/** The served OpenAPI document, read as a client generator would. */
export class Documented {
  constructor(readonly document: { paths: Record<string, Record<string, OperationObject>>; components: object }) {}

  /** Operations whose paths differ only in the names of variables are documented under one of them. */
  operation({ route, method }: OperationModel) {
    const shapeOf = (path: string) => path.replace(/\{[^}]+\}/g, '{}');
    const { paths } = this.document;
    const item =
      paths[route.template] ?? Object.entries(paths).find(([path]) => shapeOf(path) === shapeOf(route.template))?.[1];
    return item?.[method.toLowerCase()];
  }

  queryParameters(operation: OperationModel) {
    const parameters = this.operation(operation).parameters.map((each) => this.follow(each));
    return parameters.filter((each) => each.in === 'query');
  }

  bodySchema(operation: OperationModel): Schema | undefined {
    return Object.values(this.operation(operation).requestBody?.content ?? {})[0]?.schema;
  }

  /** What a schema says, through references and leaving out the alternative of null. */
  resolve(schema: Schema | boolean | undefined): Schema {
    if (typeof schema !== 'object') return {};
    return schema.anyOf ? this.resolve(schema.anyOf[0]) : this.follow(schema);
  }

  follow<T extends { $ref?: string }>(value: T): T {
    const [, , kind, name] = value.$ref?.split('/') ?? [];
    return value.$ref ? (this.document.components as Record<string, Record<string, T>>)[kind][name] : value;
  }
}
