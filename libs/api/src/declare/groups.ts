import type { Section } from './types.js';

/** As a field's group: it is sent wherever its resource is, and never accepted. */
export const EVERYWHERE = '*';

/** The serialization groups of one resource in one section. Each is a list, to be spread into `@Expose`. */
export interface SectionGroups {
  index: string[];
  show: string[];
  create: string[];
  update: string[];
  /** `index` and `show`. */
  read: string[];
  /** `create` and `update`. */
  write: string[];
  /** `read` and `create`: given once, never changed. */
  fixed: string[];
  /** `read` and `write`. */
  all: string[];
  /** Any other group of the resource: `named('account:show')`. */
  named(suffix: string): string[];
}

/** `groupsOf('product').shop.show` is `['sylius:shop:product:show']`. */
export function groupsOf(resource: string): Record<Section, SectionGroups> {
  return { shop: sectionGroups('shop', resource), admin: sectionGroups('admin', resource) };
}

function sectionGroups(section: Section, resource: string): SectionGroups {
  const named = (...suffixes: string[]): string[] =>
    suffixes.map((suffix) => `sylius:${section}:${resource}:${suffix}`);
  return {
    index: named('index'),
    show: named('show'),
    create: named('create'),
    update: named('update'),
    read: named('index', 'show'),
    write: named('create', 'update'),
    fixed: named('index', 'show', 'create'),
    all: named('index', 'show', 'create', 'update'),
    named,
  };
}
