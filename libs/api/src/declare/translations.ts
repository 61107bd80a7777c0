import { applyDecorators } from '@nestjs/common';
import type { Context } from '../context/context.js';
import { Field } from './field.js';
import { Owns } from './relations.js';
import type { Class, RowSql } from './types.js';

/** A translation's entity has these, with `translatable` leading to its owner, and is unique by both. */
export interface Translation {
  locale: string;
}

export interface Translatable<T extends Translation = Translation> {
  translations: T[];
  translation?: T | null;
}

const byPreference: RowSql = (row, sql) =>
  `${row}.locale = ${sql.locale} desc, ${row}.locale = ${sql.fallbackLocale} desc, ${row}.id`;

/**
 * Goes on `translations`. It also gives the resource `translation`: the one in the request's locale, else in the
 * channel's default locale, else the oldest.
 */
export function Translations<T extends Translation>(target: () => Class<T>): PropertyDecorator {
  const current = Field({
    to: target,
    join: (parent, child) => `${child}.translatable_id = ${parent}.id`,
    inverse: 'translatable',
    order: byPreference,
    nullable: true,
  });
  const declareCurrent: PropertyDecorator = (prototype) => current(prototype, 'translation');
  return applyDecorators(Owns(target, 'translatable', { keyBy: 'locale' }), declareCurrent);
}

/** A field that shows the property of the same name in the current translation. */
export function Translated(): PropertyDecorator {
  return (prototype, property) =>
    Field({ via: `translation.${String(property)}`, type: 'string', nullable: true })(prototype, property);
}

/** Chooses among loaded translations as `translation` does in SQL. */
export function translationIn<T extends Translation>(
  { translations }: Translatable<T>,
  { locale, fallbackLocale }: Pick<Context, 'locale' | 'fallbackLocale'>,
): T | null {
  return (
    translations.find((translation) => translation.locale === locale) ??
    translations.find((translation) => translation.locale === fallbackLocale) ??
    translations.at(0) ??
    null
  );
}
