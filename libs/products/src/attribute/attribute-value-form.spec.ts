import type { Context } from '#lib/api';
import { shownValue } from './attribute-value-form.js';

const context = { locale: 'fr_FR', fallbackLocale: 'en_US' } as Context;

it.each([
  ["its label in the request's locale", { en_US: 'Wool', fr_FR: 'Laine' }, 'Laine'],
  ["its label in the channel's default locale", { de_DE: 'Wolle', en_US: 'Wool', fr_FR: null }, 'Wool'],
  ['the first label that it has', { de_DE: null, en_US: null, pl_PL: 'Wełna' }, 'Wełna'],
  ['its key if it has no label', { en_US: null }, 'wool'],
])('shows a choice by %s', (_, wool, shown) => {
  const attribute = { storageType: 'json', configuration: { choices: { wool } } };
  expect(shownValue({ value: ['wool'], localeCode: null, attribute }, context)).toEqual([shown]);
});
