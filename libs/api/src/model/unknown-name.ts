import { closest } from 'fastest-levenshtein';

/** `unknown filter "serach"; did you mean "search"?` */
export function unknownName(kind: string, name: string, known: Iterable<string>): string {
  const candidates = [...known];
  const hint = candidates.length > 0 ? `; did you mean "${closest(name.slice(0, 100), candidates)}"?` : '.';
  return `unknown ${kind} "${name}"${hint}`;
}
