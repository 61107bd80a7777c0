import { codeOf } from '../api/paths.js';

type Values = Record<string, unknown>;

const NAMING_FIELDS = ['name', 'title', 'label', 'value', 'number', 'fullName', 'email', 'code', 'url', 'type'];

/** `awaiting_payment`, `onHand` and `tax-rates` as words. */
export function words(name: string): string {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/[-_./]+/g, ' ');
  return spaced.toLowerCase().replace(/^./, (initial) => initial.toUpperCase());
}

/** What people call a row, which may be known only by its IRI. */
export function nameOf(row: object | string | null | undefined): string {
  if (!row || typeof row === 'string') return codeOf(row ?? '');
  const { translations, ...own } = row as Values;
  const byLocale = (translations ?? {}) as Record<string, Values | undefined>;
  const sources = [own, byLocale[navigator.language.replace('-', '_')], ...Object.values(byLocale)];
  const name = NAMING_FIELDS.flatMap((field) => sources.map((source) => source?.[field])).find(
    (value) => typeof value === 'string' && value !== '',
  );
  return (name ?? nameOf(own['@id'] as string | undefined)) as string;
}
