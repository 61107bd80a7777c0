/** `translations[en_US]` and `name` give `translations[en_US].name`; a tail like `[0]` needs no dot. */
export function joinPath(head: string, tail: string): string {
  return head && tail && !tail.startsWith('[') ? `${head}.${tail}` : head + tail;
}
