import type { OpenAPIObject } from '@nestjs/swagger';

type Components = Record<string, Record<string, unknown> | undefined>;

/** The document without the components that none of its paths leads to. */
export function withoutUnused(document: OpenAPIObject): OpenAPIObject {
  const { securitySchemes, ...components } = document.components as Components;
  const used = new Set<string>();
  const follow = (part: unknown): void => {
    for (const [, kind, name] of JSON.stringify(part ?? null).matchAll(/"\$ref":"#\/components\/(\w+)\/([^"]+)"/g)) {
      if (used.has(`${kind}/${name}`)) continue;
      used.add(`${kind}/${name}`);
      follow(components[kind]?.[name]);
    }
  };
  follow(document.paths);
  const kept = Object.entries(components).map(([kind, entries = {}]) => [
    kind,
    Object.fromEntries(Object.entries(entries).filter(([name]) => used.has(`${kind}/${name}`))),
  ]);
  return { ...document, components: { securitySchemes, ...Object.fromEntries(kept) } as OpenAPIObject['components'] };
}
