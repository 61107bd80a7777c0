import { digestOf } from './codes.js';

const MAX_STEM_LENGTH = 200;

export const slugOf = (name: string): string =>
  [...(name.toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? [digestOf(name)]).join('-')]
    .slice(0, MAX_STEM_LENGTH)
    .join('');

/** Makes slugs of names, for a platform whose file has none. Namesakes get numbers, as they do there. */
export class Slugs {
  private readonly uses = new Map<string, number>();

  for(name: string): string {
    const stem = slugOf(name);
    let slug = stem;
    while (this.uses.has(slug)) {
      this.uses.set(stem, this.uses.get(stem)! + 1);
      slug = `${stem}-${this.uses.get(stem)}`;
    }
    this.uses.set(slug, 1);
    return slug;
  }
}
