import { displayNames } from '../locale/display-names.js';

export const countryName = displayNames({ type: 'region' });
