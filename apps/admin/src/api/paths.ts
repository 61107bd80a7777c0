export const ADMIN = '/api/v2/admin';

/** The code or number that an IRI ends in. */
export const codeOf = (iri: string): string => decodeURIComponent(iri.slice(iri.lastIndexOf('/') + 1));
