import type { Section } from '../declare/types.js';
import { type Entity, readerOf } from './entity.js';

export const API_PREFIX = '/api/v2';

const PLAIN = /^[\w.~-]*$/;

/** Leaves the delimiters that a path segment may hold as they are, as Sylius does. */
const encodeSegment = (text: string): string =>
  encodeURIComponent(text).replace(/%(40|3A|3B|2C|3D|2B)/g, decodeURIComponent);

/** A path with variables in braces, below a section's prefix. */
export class IriTemplate {
  readonly template: string;
  /** Without the names of its variables. Two templates of one shape match the same paths. */
  readonly shape: string;
  readonly variables: readonly string[];
  private readonly literals: readonly string[];
  private readonly readers: readonly ((entity: Entity) => unknown)[];
  private readonly pattern: RegExp;

  constructor(section: Section, path: string) {
    this.template = `${API_PREFIX}/${section}${path}`;
    const parts = this.template.split(/\{([^}]+)\}/);
    this.literals = parts.filter((_, index) => index % 2 === 0);
    this.shape = this.literals.join('{}');
    this.variables = parts.filter((_, index) => index % 2 === 1);
    this.readers = this.variables.map(readerOf);
    this.pattern = new RegExp(`^${this.literals.map((text) => text.replace(/[^\w/]/g, '\\$&')).join('([^/]+)')}$`);
  }

  /** The IRI of an entity, reading each variable as a property path. */
  of(entity: Entity): string {
    let iri = this.literals[0];
    for (let index = 0; index < this.readers.length; index++) {
      const value = String(this.readers[index](entity));
      iri += (PLAIN.test(value) ? value : encodeSegment(value)) + this.literals[index + 1];
    }
    return iri;
  }

  /** The variables' values, or undefined if this is not such an IRI. */
  parse(iri: string): Record<string, string> | undefined {
    const match = this.pattern.exec(iri);
    if (!match) return undefined;
    try {
      const values = match.slice(1).map(decodeURIComponent);
      if (values.some((value) => value.includes('\0'))) return undefined;
      return Object.fromEntries(this.variables.map((variable, index) => [variable, values[index]]));
    } catch {
      return undefined;
    }
  }

  /** The last variable's value, which is the resource's own identifier. */
  identifierIn(iri: string): string | undefined {
    return this.parse(iri)?.[this.variables[this.variables.length - 1]];
  }
}
