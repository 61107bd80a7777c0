import type { Context } from '#lib/api';
import type { Configuration } from '#lib/channels';

type Choices = Partial<Record<string, Partial<Record<string, string>>>>;

interface StoredValue {
  value: unknown;
  localeCode: string | null;
  attribute: { storageType: string; configuration: Configuration };
}

/** An attribute's value as it is read: dates in the API's form, and labels in place of a select's keys. */
export function shownValue({ value, localeCode, attribute }: StoredValue, context: Context): unknown {
  const { storageType, configuration } = attribute;
  if (typeof value === 'string' && storageType === 'date') return value.slice(0, 10);
  if (typeof value === 'string' && storageType === 'datetime') return withoutZone(value);
  if (!Array.isArray(value) || !('choices' in configuration)) return value;
  const choices = configuration.choices as Choices | null;
  return value.map((key: string) => {
    const labels = choices?.[key] ?? {};
    return labels[localeCode ?? context.locale] ?? labels[context.fallbackLocale] ?? Object.values(labels)[0] ?? key;
  });
}

/** A moment that names no zone is in UTC. */
function withoutZone(text: string): string {
  const moment = new Date(/:\d\d(\.\d+)?$/.test(text) && !/[+-]\d\d:\d\d$/.test(text) ? `${text}Z` : text);
  return Number.isNaN(moment.getTime()) ? text : moment.toISOString().slice(0, 19).replace('T', ' ');
}
