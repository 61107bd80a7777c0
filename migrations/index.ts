import type { Migration } from '#lib/platform';
import { StoredSecret1797858369274 } from './1797858369274-StoredSecret.js';

/** Oldest first. `npm run migration:generate -- Name` writes this file from the folder's contents. */
export const migrations: Migration[] = [StoredSecret1797858369274];
