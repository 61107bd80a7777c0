import { displayNames } from '../locale/display-names.js';

export const currencyName = displayNames({ type: 'currency' });
