import { ApiError } from '../errors/api-error.js';
import { preferredMediaType } from './accept.js';
import type { Format } from './format.js';

/** The formats of an operation. The first is its default. */
export class Offer {
  /** Under an alias stands a copy that is labelled with it. */
  private readonly byMediaType = new Map<string, Format>();
  private readonly first: Format;

  constructor(readonly byName: ReadonlyMap<string, Format>) {
    [this.first] = byName.values();
    for (const format of byName.values()) {
      for (const mediaType of mediaTypesOf(format)) {
        if (this.byMediaType.has(mediaType)) continue;
        this.byMediaType.set(mediaType, mediaType === format.mediaType ? format : { ...format, mediaType });
      }
    }
  }

  /** The format that the client likes best. A suffix narrows the choice to the format of that name. */
  negotiate(accept: string | undefined, suffix?: string): Format | undefined {
    if (suffix !== undefined) {
      const format = this.byName.get(suffix)!;
      const mediaType = preferredMediaType(accept, mediaTypesOf(format));
      return mediaType === undefined ? undefined : { ...format, mediaType };
    }
    if (!accept || accept === '*/*') return this.first;
    const { byMediaType } = this;
    return byMediaType.get(accept) ?? byMediaType.get(preferredMediaType(accept, [...byMediaType.keys()]) ?? '');
  }

  notAcceptable(suffix?: string): ApiError {
    if (suffix === undefined) return new ApiError(406, `Accept one of ${[...this.byMediaType.keys()].join(', ')}.`);
    return new ApiError(406, `".${suffix}" asks for ${this.byName.get(suffix)!.mediaType}, which Accept excludes.`);
  }
}

export const mediaTypesOf = ({ mediaType, aliases = [] }: Format): string[] => [mediaType, ...aliases];
