import {
  DEFAULT_LOCALE,
  HooksFor,
  refused,
  type ResourceHooks,
  type ResourceModel,
  type Translatable,
  violation,
  type Violation,
  type Write,
} from '#lib/api';
import type { Queryable } from '#lib/platform';
import { isLocaleCode, UNKNOWN_LOCALE } from '../locale/locale-code.js';

export const isTranslated = (model: ResourceModel): boolean =>
  model.has('translations') && model.field('translations').keyBy === 'locale';

/** The locale that everything is written in at least: the default of the oldest channel. */
async function defaultLocaleOf(db: Queryable): Promise<string> {
  const rows = await db.query<{ code: string }>(
    'select locale.code from channel join locale on locale.id = default_locale_id order by channel.id limit 1',
  );
  return rows.at(0)?.code ?? DEFAULT_LOCALE;
}

const hasLocale = ({ translations }: Translatable, code: string): boolean =>
  translations.some(({ locale }) => locale === code);

/** Every translated resource keeps a translation in the default locale, and has none in a locale that is not stored. */
@HooksFor({ where: isTranslated })
export class TranslationHooks implements ResourceHooks<Translatable> {
  /** The added translation is empty, so its required fields are reported like any other. */
  async prepare(entity: Translatable, write: Write): Promise<void> {
    if (write.before(entity)) return;
    const locale = await defaultLocaleOf(write.tx);
    if (!hasLocale(entity, locale)) write.addChild(entity, 'translations', locale);
  }

  async validate(entity: Translatable, write: Write): Promise<Violation[]> {
    if (write.before(entity)?.translations === entity.translations) return [];
    // The lock keeps a locale from being deleted before its new translations are committed.
    const rows = await write.tx.query<{ code: string }>('select code from locale order by id for key share');
    const stored = rows.map(({ code }) => code);
    return entity.translations.flatMap(({ locale }) => {
      const path = `translations[${locale}]`;
      if (stored.includes(locale)) return [];
      return [
        ...(stored.length > 0
          ? [violation(path, `Create this locale first, or use one of: ${stored.join(', ')}.`)]
          : []),
        ...(isLocaleCode(locale) ? [] : [violation(`${path}.locale`, UNKNOWN_LOCALE)]),
      ];
    });
  }

  async beforeSave(entity: Translatable, write: Write): Promise<void> {
    const before = write.before(entity);
    if (!before || before.translations === entity.translations) return;
    const locale = await defaultLocaleOf(write.tx);
    if (hasLocale(before, locale) && !hasLocale(entity, locale)) {
      throw refused(`The translation in the default locale cannot be removed. Keep "${locale}" in "translations".`);
    }
  }
}
