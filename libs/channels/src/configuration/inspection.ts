import { violation, type Violation } from '#lib/api';
import type { Queryable } from '#lib/platform';
import type { Named } from '#lib/pricing';

/** Reports to the inspection what is wrong with the value at a path. */
export type Shape = (value: unknown, path: string, inspection: Inspection) => void;

/** The types of one kind, and the shapes of the built-in ones. A shop's own type checks itself, in a hook. */
export interface ConfigurableTypes {
  readonly registered: Registered;
  readonly shapes: Readonly<Record<string, Shape>>;
}

type Registered = Pick<Named<unknown>, 'has' | 'names'>;

/** Leaves a blank name to `NotBlank`. */
export function unregistered(registered: Registered, name: string | null | undefined, path: string): Violation[] {
  return !name || registered.has(name) ? [] : [violation(path, `Use one of: ${registered.names().join(', ')}.`)];
}

/** Checks the configurations in one write, with one statement for each table whose codes they name. */
export class Inspection {
  private readonly violations: Violation[] = [];
  private readonly references = new Map<string, { code: string; path: string }[]>();

  /** `channels` are those that a per-channel configuration must cover. */
  constructor(
    private readonly db: Queryable,
    readonly channels: readonly string[],
  ) {}

  static async forEveryChannel(db: Queryable): Promise<Inspection> {
    const channels = await db.query<{ code: string }>('select code from channel order by id');
    return new Inspection(
      db,
      channels.map(({ code }) => code),
    );
  }

  report(path: string, message: string): void {
    this.violations.push(violation(path, message));
  }

  expectRow(table: string, code: string, path: string): void {
    if (!this.references.has(table)) this.references.set(table, []);
    this.references.get(table)!.push({ code, path });
  }

  check(types: ConfigurableTypes, type: string, configuration: unknown, typePath: string, path: string): void {
    this.violations.push(...unregistered(types.registered, type, typePath));
    if (Object.hasOwn(types.shapes, type)) types.shapes[type](configuration, path, this);
  }

  /** For a list of rules, actions or scopes. */
  checkEach(types: ConfigurableTypes, rows: readonly { type: string; configuration: unknown }[], path: string): void {
    for (const [index, { type, configuration }] of rows.entries()) {
      this.check(types, type, configuration, `${path}[${index}].type`, `${path}[${index}].configuration`);
    }
  }

  async finish(): Promise<Violation[]> {
    for (const [table, references] of this.references) {
      // The lock keeps a row from being deleted before the configuration that names it is committed.
      const rows = await this.db.query<{ code: string }>(
        `select code from "${table}" where code = any($1::text[]) order by id for key share`,
        [references.map(({ code }) => code)],
      );
      const stored = new Set(rows.map(({ code }) => code));
      for (const { code, path } of references) {
        if (!stored.has(code))
          this.report(path, `No ${table.replaceAll('_', ' ')} has the code "${code.slice(0, 255)}".`);
      }
    }
    return this.violations;
  }
}
