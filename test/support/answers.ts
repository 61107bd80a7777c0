import type { Answer } from './http-client.js';

/** The codes of a list's members, in order. */
export function codesIn({ body }: Pick<Answer, 'body'>): string[] {
  return body['hydra:member'].map(({ code }: { code: string }) => code);
}

/** How often each status was answered. */
export function tally(answers: { status: number }[]) {
  const counts: Record<number, number> = {};
  for (const { status } of answers) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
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
