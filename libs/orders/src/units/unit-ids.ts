// An id that we issue is a UUID in three parts: 24 characters of its item's key, 4 hex digits of slot and 8 of ordinal.
// A unit has slot 0, and its adjustments have the slots from 1 up. So the ids of a run follow from those of its first unit.

const PREFIX_LENGTH = 24;
const ORDINAL_START = 28;
const ORDINALS = 2 ** 32;

export const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

/** What all the ids of one item start with. */
export const prefixOf = (id: string): string => id.slice(0, PREFIX_LENGTH);

export const issueId = (key: string, slot: number, ordinal: number): string =>
  prefixOf(key) + hex(slot, 4) + hex(ordinal, 8);

export const isIssued = (id: string, key: string): boolean => id.startsWith(prefixOf(key));

/** What all the ids of one run start with. */
export const stemOf = (id: string): string => id.slice(0, ORDINAL_START);

export const ordinalOf = (id: string): number => parseInt(id.slice(ORDINAL_START), 16);

/** Whether further ids can be derived from this one. Ids that others have stored may be any text. */
export const isShiftable = (id: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id);

/** The id that stands `places` units further on. */
export function shiftId(id: string, places: number): string {
  return places === 0 ? id : stemOf(id) + hex((ordinalOf(id) + places) % ORDINALS, 8);
}

/** How far into a run of `count` that starts with `first` an id stands, if it does. */
export function placeOf(id: string, first: string, count: number): number | undefined {
  if (id === first) return 0;
  if (!isShiftable(id) || !isShiftable(first)) return undefined;
  const places = (ordinalOf(id) - ordinalOf(first) + ORDINALS) % ORDINALS;
  return places < count && shiftId(first, places) === id ? places : undefined;
}
