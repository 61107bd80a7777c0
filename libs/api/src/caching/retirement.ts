import type { OperationOptions } from '../declare/operation.js';

type Retirement = Pick<OperationOptions, 'sunset' | 'deprecation' | 'deprecated'>;

function timeOf(setting: string, text: string): Date {
  const day = /^\d{4}-\d\d-\d\d(?=$|T.+(Z|[+-]\d\d:\d\d)$)/.exec(text)?.[0];
  const time = new Date(text);
  // `Date` takes February 30 for a day in March.
  if (day && !Number.isNaN(+time) && new Date(day).toISOString().startsWith(day)) return time;
  throw new Error(`"${setting}" must be a date such as 2030-01-31 or 2030-01-31T12:00:00Z, but is "${text}".`);
}

/** `Sunset` of RFC 8594, and `Deprecation` of RFC 9745 with its link. */
export function retirementHeaders({ sunset, deprecation }: Retirement): Record<string, string> {
  const page = deprecation?.link ? URL.parse(deprecation.link) : undefined;
  if (page === null) throw new Error(`"deprecation.link" must be an absolute URL, but is "${deprecation?.link}".`);
  return {
    ...(sunset && { sunset: timeOf('sunset', sunset).toUTCString() }),
    ...(deprecation && { deprecation: `@${Math.floor(+timeOf('deprecation.since', deprecation.since) / 1000)}` }),
    ...(page && { link: `<${page.href}>; rel="deprecation"` }),
  };
}

/** What the documentation says of an operation that is on its way out. */
export function retirementNote({ deprecated, sunset, deprecation }: Retirement): string | undefined {
  const sentences = [
    deprecated,
    deprecation && `It has been deprecated since ${deprecation.since}.`,
    sunset && `It may be removed from ${sunset}.`,
    deprecation?.link && `See ${deprecation.link}`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}
