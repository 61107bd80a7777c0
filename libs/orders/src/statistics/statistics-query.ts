import { ApiError, type Parameter, parseDateTime, violation, type Violation } from '#lib/api';

/** Each interval's shortest length in days, and how PostgreSQL writes a period of it. */
export const INTERVALS = {
  day: { days: 1, format: 'YYYY-MM-DD' },
  month: { days: 28, format: 'YYYY-MM' },
  year: { days: 365, format: 'YYYY' },
};

const MAX_PERIODS = 10_000;
const DAY_MS = 86_400_000;

export interface StatisticsQuery {
  readonly channelCode: string;
  readonly start: Date;
  readonly end: Date;
  readonly interval: keyof typeof INTERVALS;
}

const momentIn = (text: string): Date | undefined =>
  /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/.test(text) ? parseDateTime(text) : undefined;

const MOMENT = [momentIn, 'Write a time in UTC, like 2026-03-01T14:05:00.'] as const;

const RULES: Record<string, readonly [test: (text: string) => unknown, cure: string]> = {
  channelCode: [(text) => /^[\w-]+$/.test(text), "Give a channel's code."],
  startDate: MOMENT,
  endDate: MOMENT,
  interval: [(text) => Object.hasOwn(INTERVALS, text), 'Choose day, month or year.'],
};

export const statisticsParameters: Parameter[] = Object.entries(RULES).map(([name, [, description]]) => ({
  name,
  description,
  required: true,
}));

export function statisticsQueryOf(query: URLSearchParams): StatisticsQuery {
  const violations = Object.entries(RULES).flatMap(([name, [test, cure]]) =>
    test(query.get(name) ?? '') ? [] : [violation(`[${name}]`, cure)],
  );
  for (const name of new Set(query.keys())) {
    if (!Object.hasOwn(RULES, name)) violations.push(violation(`[${name}]`, 'There is no such parameter.'));
  }
  const [from, to] = [query.get('startDate'), query.get('endDate')];
  if (from !== null && to !== null && from >= to)
    violations.push(violation('', '"startDate" must be before "endDate".'));
  if (violations.length > 0) throw refusal(violations);

  const [start, end] = [momentIn(from!)!, momentIn(to!)!];
  const interval = query.get('interval') as StatisticsQuery['interval'];
  if (end.getTime() - start.getTime() > MAX_PERIODS * INTERVALS[interval].days * DAY_MS) {
    throw refusal([violation('', `Ask for at most ${MAX_PERIODS} periods: fewer dates, or a longer interval.`)]);
  }
  return { channelCode: query.get('channelCode')!, start, end, interval };
}

/** This operation has an error body of its own in Sylius. */
const refusal = (violations: Violation[]): ApiError =>
  new ApiError(422, 'The parameters are not valid.', { body: { status: 422, violations } });
