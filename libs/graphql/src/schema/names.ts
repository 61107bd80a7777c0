export const upperFirst = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
export const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

/** GraphQL takes letters, digits and `_`, no digit at the start, and keeps a leading `__` to itself. */
export const legalName = (name: string): string => name.replace(/\W/g, '_').replace(/^(?=\d|$)|^_+/, '_');

export const pascalCase = (...texts: readonly string[]): string =>
  texts.flatMap((text) => text.split(/[\W_]+/).map(upperFirst)).join('');

/** Hands out names, each once. */
export class Namespace {
  private readonly taken: Set<string>;

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  /** The first of these that is free, or else the last with a number. */
  claim(...wishes: readonly string[]): string {
    const names = wishes.map(legalName);
    let name = names.find((each) => !this.taken.has(each));
    for (let number = 2; name === undefined || this.taken.has(name); number++) name = `${names.at(-1)}${number}`;
    this.taken.add(name);
    return name;
  }
}
