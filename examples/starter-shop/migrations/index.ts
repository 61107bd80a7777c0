import type { Migration } from 'cartwright-commerce';

/** Oldest first. `cartwright migrate --generate Name` writes this file from the folder's contents. */
export const migrations: Migration[] = [];
