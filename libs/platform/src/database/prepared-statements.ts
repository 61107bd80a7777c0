import type { QueryConfig } from 'pg';
import type { Settings } from '#lib/settings';

/** Each name costs memory in every server process that has run it, so only this many texts get one. */
const CAPACITY = 1000;

export class PreparedStatements {
  private readonly names = new Map<string, string>();

  constructor(private readonly capacity: number) {}

  /** Behind PgBouncer the next statement may reach another connection, which would not know the name. */
  static for({ pgBouncer }: Settings): PreparedStatements {
    return new PreparedStatements(pgBouncer ? 0 : CAPACITY);
  }

  statement(text: string, values?: unknown[]): QueryConfig {
    let name = this.names.get(text);
    if (name === undefined && this.names.size < this.capacity) {
      name = `s${this.names.size}`;
      this.names.set(text, name);
    }
    return { name, text, values };
  }
}
