/** A relation that was read with `include`. What the shopper may not see stays an IRI, and counts as missing. */
export function included<Item extends object>(relation: Item | string | null | undefined): Item | undefined {
  return typeof relation === 'string' ? undefined : (relation ?? undefined);
}

export function allIncluded<Item extends object>(relations: (Item | string)[]): Item[] {
  return relations.filter((relation) => typeof relation !== 'string');
}

/** The code or id that an IRI ends in. */
export const identifierOf = (iri: string): string => decodeURIComponent(iri.slice(iri.lastIndexOf('/') + 1));
