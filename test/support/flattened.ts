interface Part {
  $ref?: string;
  allOf?: Part[];
  required?: string[];
  properties?: object;
}

/** An OpenAPI document in which each schema that is made of parts (`allOf`) lists all its properties itself. */
export function flattened<Document extends { components: object }>(document: Document): Document {
  const { schemas } = document.components as { schemas: Record<string, Part> };
  const whole = (schema: Part): Part => {
    if (!schema.allOf) return schema;
    const parts = schema.allOf.map((part) => whole(part.$ref ? schemas[part.$ref.split('/').at(-1)!] : part));
    const properties = Object.assign({}, ...parts.map((part) => part.properties));
    return { type: 'object', required: parts.flatMap((part) => part.required ?? []), properties } as Part;
  };
  const merged = Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, whole(schema)]));
  return { ...document, components: { ...document.components, schemas: merged } };
}
