import { displayNames } from './display-names.js';

export const localeName = displayNames({ type: 'language', languageDisplay: 'standard' });
