import { PricingError } from '../pricing-error.js';

/** Things of one kind by name, in a stated order. */
export class Named<T> {
  private entries: Map<string, T>;

  constructor(
    private readonly kind: string,
    builtIn: Readonly<Record<string, T>>,
  ) {
    this.entries = new Map(Object.entries(builtIn));
  }

  /** Adds at the end, or replaces the entry of that name in its place. */
  register(name: string, entry: T): this {
    this.entries.set(name, entry);
    return this;
  }

  registerBefore(anchor: string, name: string, entry: T): this {
    return this.insert(anchor, 0, name, entry);
  }

  registerAfter(anchor: string, name: string, entry: T): this {
    return this.insert(anchor, 1, name, entry);
  }

  remove(name: string): this {
    if (!this.entries.delete(name)) throw this.unknown(name);
    return this;
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  get(name: string): T {
    const entry = this.entries.get(name);
    if (entry === undefined) throw this.unknown(name);
    return entry;
  }

  names(): string[] {
    return [...this.entries.keys()];
  }

  values(): Iterable<T> {
    return this.entries.values();
  }

  private insert(anchor: string, offset: number, name: string, entry: T): this {
    const others = [...this.entries].filter(([other]) => other !== name);
    const index = others.findIndex(([other]) => other === anchor);
    if (index < 0) throw this.unknown(anchor);
    this.entries = new Map(others.toSpliced(index + offset, 0, [name, entry]));
    return this;
  }

  private unknown(name: string): PricingError {
    return new PricingError(
      'unknown_name',
      `There is no ${this.kind} named "${name}". Register it, or use one of: ${this.names().join(', ')}.`,
    );
  }
}
