import type { Section } from '../../declare/types.js';
import { API_PREFIX } from '../../model/iri-template.js';

export const HYDRA = 'http://www.w3.org/ns/hydra/core#';

export const entrypointPath = (section?: Section): string => (section ? `${API_PREFIX}/${section}` : API_PREFIX);

export const documentationPath = (section?: Section): string => `${entrypointPath(section)}/docs.jsonld`;

/** Both sections share one vocabulary, since they share the contexts. */
export function vocabulary(origin: string): Record<string, string> {
  return { '@vocab': `${origin}${documentationPath()}#`, hydra: HYDRA };
}
