import { preferredMediaType } from '../formats/accept.js';
import type { Format } from '../formats/format.js';
import { plain } from '../formats/plain.js';
import { jsonLd } from './json-ld.js';

export { type Format, preferredMediaType };

/** The first is the default. */
export const formats: readonly Format[] = [jsonLd, plain];

const byMediaType = new Map(formats.map((format) => [format.mediaType, format]));

export function negotiate(accept: string | undefined): Format | undefined {
  if (!accept || accept === '*/*') return formats[0];
  return byMediaType.get(accept) ?? byMediaType.get(preferredMediaType(accept, [...byMediaType.keys()]) ?? '');
}
