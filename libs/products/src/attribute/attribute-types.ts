import { asRecord, formatDateTime, parseDateTime } from '#lib/api';
import type { Configuration } from '#lib/channels';

type Settings = Readonly<Record<string, unknown>>;

export interface AttributeType {
  readonly storageType: string;
  /** What a value must be, to finish the sentence "Give …". */
  readonly expected: string;
  /** The form in which a written value is stored. Undefined if it is not of this type. */
  stored(value: unknown, settings: Settings): unknown;
  /** What is wrong with a stored value under these settings. */
  problemWith?(value: never, settings: Settings): string | undefined;
  problemWithSettings?(settings: Settings): string | undefined;
}

export const settingsOf = (configuration: Configuration): Settings => asRecord(configuration) ?? {};

type Labels = Partial<Record<string, string | null>>;

/** A select's labels, by key and locale. */
export function choicesOf({ choices }: Settings): Map<string, Labels> {
  const entries = Object.entries(typeof choices === 'object' && choices !== null ? choices : {});
  return new Map(entries.map(([key, labels]) => [key, (asRecord(labels) ?? {}) as Labels]));
}

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const isText = (value: unknown): value is string => typeof value === 'string';

function isLabels(value: unknown): boolean {
  const labels = asRecord(value);
  return labels !== undefined && Object.values(labels).every((label) => label === null || isText(label));
}

function problemWithBounds({ min, max }: Settings): string | undefined {
  if (![min ?? 0, max ?? 0].every(isCount)) return '"min" and "max" are whole numbers, 0 or more.';
  return Number(min ?? 0) > Number(max ?? Infinity) ? '"min" cannot be more than "max".' : undefined;
}

function outOfBounds(count: number, { min, max }: Settings, what: string): string | undefined {
  if (typeof min === 'number' && count < min) return `Give at least ${min} ${what}.`;
  return typeof max === 'number' && count > max ? `Give at most ${max} ${what}.` : undefined;
}

const plain = (storageType: string, expected: string, fits: (value: unknown) => boolean): AttributeType => ({
  storageType,
  expected,
  stored: (value) => (fits(value) ? value : undefined),
});

const moment = (storageType: string, example: string, format: (date: Date, text: string) => string): AttributeType => ({
  storageType,
  expected: `text like "${example}"`,
  stored(value) {
    const date = isText(value) ? parseDateTime(value) : undefined;
    return date && format(date, value as string);
  },
});

/** The day as it was written, which a zone could make another in UTC. */
const dayOf = (date: Date, text: string): string =>
  formatDateTime(parseDateTime(text.slice(0, 10)) ?? date).slice(0, 10);

const select: AttributeType = {
  storageType: 'json',
  expected: 'a list of the keys of choices',
  /** Labels are taken too, since they are what a client has read and may send back. */
  stored(value, settings) {
    if (!Array.isArray(value) || !value.every(isText)) return undefined;
    const choices = choicesOf(settings);
    const keys = new Map<unknown, string | null>();
    for (const [key, labels] of choices) {
      for (const label of new Set(Object.values(labels))) keys.set(label, keys.has(label) ? null : key);
    }
    return [...new Set(value.map((text) => (choices.has(text) ? text : (keys.get(text) ?? text))))];
  },
  problemWith(keys: string[], settings) {
    const choices = choicesOf(settings);
    const unknown = keys.find((key) => !choices.has(key));
    if (unknown !== undefined) return `"${unknown.slice(0, 255)}" is not the key of one of the attribute's choices.`;
    return settings.multiple
      ? outOfBounds(keys.length, settings, 'choices')
      : outOfBounds(keys.length, { max: 1 }, 'choice');
  },
  problemWithSettings(settings) {
    const { choices, multiple, min, max } = settings;
    if (typeof (choices ?? {}) !== 'object' || !Object.values(choices ?? {}).every(isLabels)) {
      return '"choices" holds a label for each locale under each key: {"wool": {"en_US": "Wool"}}.';
    }
    if (typeof (multiple ?? false) !== 'boolean') return '"multiple" is true or false.';
    if (!multiple && (min ?? max) != null) return '"min" and "max" need "multiple" to be true.';
    const tooFew = typeof min === 'number' && min > choicesOf(settings).size;
    return problemWithBounds(settings) ?? (tooFew ? '"min" cannot be more than the number of choices.' : undefined);
  },
};

const number = plain('float', 'a number', Number.isFinite);

export const attributeTypes: ReadonlyMap<string, AttributeType> = new Map(
  Object.entries({
    text: {
      ...plain('text', 'text', isText),
      problemWith: (text: string, settings) => outOfBounds([...text].length, settings, 'characters'),
      problemWithSettings: problemWithBounds,
    },
    textarea: plain('text', 'text', isText),
    checkbox: plain('boolean', 'true or false', (value) => typeof value === 'boolean'),
    integer: plain('integer', 'a whole number', Number.isSafeInteger),
    float: number,
    percent: number,
    date: moment('date', '2026-03-01', dayOf),
    datetime: moment('datetime', '2026-03-01 14:05:00', formatDateTime),
    select,
  } satisfies Record<string, AttributeType>),
);
