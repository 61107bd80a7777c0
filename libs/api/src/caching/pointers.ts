/** A JSON pointer, in which `EVERY` stands for each element or value. */
export type Pointer = readonly (string | typeof EVERY)[];

export const EVERY = Symbol('*');

const MOST_POINTERS = 30;
const UNESCAPED: Readonly<Record<string, string>> = { '~0': '~', '~1': '/', '~2': '*' };
/** A quoted string with its parameters, or bare text. */
const MEMBER = /"((?:[^"\\]|\\.)*)"[^,]*|[^,\s]+/g;

/** Reads a list such as `"/code", "/images/0"`. What is not a pointer is passed over, since these are only hints. */
export function parsePointers(list: string): Pointer[] {
  const members = [...list.matchAll(MEMBER)].map((match) => match.at(1)?.replace(/\\(.)/g, '$1') ?? match[0]);
  const step = (text: string): Pointer[number] =>
    text === '*' ? EVERY : text.replace(/~[012]/g, (escape) => UNESCAPED[escape]);
  return members
    .filter((member) => member.startsWith('/'))
    .slice(0, MOST_POINTERS)
    .map((member) => member.slice(1).split('/').map(step));
}

export function formatPointers(pointers: readonly Pointer[]): string {
  const step = (key: Pointer[number]): string =>
    key === EVERY ? '*' : key.replaceAll('~', '~0').replaceAll('/', '~1').replaceAll('*', '~2');
  return pointers.map((pointer) => `"/${pointer.map(step).join('/').replace(/["\\]/g, '\\$&')}"`).join(',');
}

/** What is left of the pointers that pass through this key. */
export const below = (pointers: readonly Pointer[], key: string): Pointer[] =>
  pointers.filter(([first]) => first === EVERY || first === key).map((pointer) => pointer.slice(1));
