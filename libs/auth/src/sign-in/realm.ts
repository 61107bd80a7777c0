import type { Section } from '#lib/api';

/** The accounts of one section. Both sections' tables have the columns that this lib's statements name. */
export interface Realm {
  readonly section: Section;
  readonly table: string;
  /** Selects the `id` of the account that the canonical e-mail address or username in `$1` names. */
  readonly idByLogin: string;
  /** How an answer names the account's owner: under this key, by an IRI that ends in this column's value. */
  readonly owner: { readonly key: string; readonly collection: string; readonly column: string };
}

/** The form in which e-mail addresses and usernames are looked up and kept unique. */
export const canonical = (name: string): string => name.toLowerCase();
