import type { Context } from '#lib/api';
import type { Configuration } from '#lib/channels';
import { attributeTypes, choicesOf, settingsOf } from './attribute-types.js';

interface StoredValue {
  value: unknown;
  localeCode: string | null;
  attribute: { storageType: string; configuration: Configuration };
}

/** An attribute's value as it is read: dates in the API's form, and labels in place of a select's keys. */
export function shownValue({ value, localeCode, attribute }: StoredValue, context: Context): unknown {
  const { storageType, configuration } = attribute;
  if (storageType === 'date' || storageType === 'datetime') {
    return attributeTypes.get(storageType)?.stored(value, {}) ?? value;
  }
  if (!Array.isArray(value)) return value;
  const choices = choicesOf(settingsOf(configuration));
  return value.map((key: string) => {
    const labels = choices.get(key) ?? {};
    const preferred = labels[localeCode ?? context.locale] ?? labels[context.fallbackLocale];
    return preferred ?? Object.values(labels).find((label) => label !== null) ?? key;
  });
}
