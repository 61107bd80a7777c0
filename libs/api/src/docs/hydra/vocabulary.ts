import type { FastifyRequest } from 'fastify';
import { type Section, sections } from '../../declare/types.js';
import { API_PREFIX } from '../../model/iri-template.js';

export const HYDRA = 'http://www.w3.org/ns/hydra/core#';

export const entrypointPath = (section?: Section): string => (section ? `${API_PREFIX}/${section}` : API_PREFIX);

export const pagePath = (section?: Section): string => `${entrypointPath(section)}/docs`;

export const documentationPath = (section?: Section): string => `${pagePath(section)}.jsonld`;

/** The section that a request for documentation is about. */
export function sectionOf({ routeOptions }: FastifyRequest): Section | undefined {
  return sections.find((section) => routeOptions.url!.startsWith(entrypointPath(section)));
}

/** Both sections share one vocabulary, since they share the contexts. */
export function vocabulary(origin: string): Record<string, string> {
  return { '@vocab': `${origin}${documentationPath()}#`, hydra: HYDRA };
}
