import type { Migration } from 'cartwright-commerce';
import { StoresAndMaterial1797874772895 } from './1797874772895-StoresAndMaterial.js';

/** Oldest first. `cartwright migrate --generate Name` writes this file from the folder's contents. */
export const migrations: Migration[] = [StoresAndMaterial1797874772895];
