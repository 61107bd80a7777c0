import type { HttpClient } from './http-client.js';

type Answer = Awaited<ReturnType<HttpClient['request']>>;

/** The codes of a list's members, in order. */
export function codesIn({ body }: Answer): string[] {
  return body['hydra:member'].map(({ code }: { code: string }) => code);
}

/** Expects a 422, and gives the path of each violation once. */
export function violatedPaths({ status, body }: Answer): string[] {
  expect({ status, body }).toMatchObject({ status: 422, body: { violations: expect.any(Array) } });
  return [...new Set<string>(body.violations.map(({ propertyPath }: { propertyPath: string }) => propertyPath))];
}

/** Expects a 422 that gives this reason. */
export function expectRefusal({ status, text }: Answer, reason: string): void {
  expect({ status, text }).toEqual({ status: 422, text: expect.stringContaining(reason) });
}
