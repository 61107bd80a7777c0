import type { FieldModel, Selection } from '#lib/api';
import type { Queryable } from '#lib/platform';
import type { Edge, Tables } from '../changes/tables.js';

/** The ids that changed rows had in a column, before or after. */
export interface ChangedKeys {
  readonly table: string;
  readonly column: string;
  readonly values: readonly string[];
}

type Path = readonly Edge[];

/** Finds the rows of a resource whose representation may show a changed row. It may find too many. */
export class AffectedRows {
  /** The columns whose values must be noted, by table. */
  readonly columns = new Map<string, Set<string>>();
  private readonly lookups = new Map<string, Set<string>>();
  private readonly root: string;

  /** `read` has the tables that the representation and its visibility read. */
  constructor(
    private readonly tables: Tables,
    selection: Selection,
    private readonly read: ReadonlySet<string>,
  ) {
    this.root = selection.model.entity!.tableName;
    this.add(this.root, 'id', 'select unnest($1::bigint[]) as id');
    for (const path of [...this.pathsOf(selection, []), ...this.shortestPaths()]) {
      const { to, toColumn } = path.at(-1)!;
      if (read.has(to)) this.add(to, toColumn, lookup(path));
    }
  }

  async of(db: Queryable, changes: readonly ChangedKeys[]): Promise<number[]> {
    const ids = new Set<number>();
    for (const { table, column, values } of changes) {
      for (const statement of this.lookups.get(`${table}.${column}`) ?? []) {
        for (const { id } of await db.query<{ id: number }>(statement, [values])) ids.add(id);
      }
    }
    return [...ids].sort((a, b) => a - b);
  }

  private add(table: string, column: string, statement: string): void {
    const key = `${table}.${column}`;
    this.columns.set(table, (this.columns.get(table) ?? new Set<string>()).add(column));
    this.lookups.set(key, (this.lookups.get(key) ?? new Set<string>()).add(statement));
  }

  /** The ways along the relations that are loaded. */
  private *pathsOf({ model, branches }: Selection, above: Path): Generator<Path> {
    for (const { field, selection } of branches.values()) {
      for (const way of this.waysOf(model.entity!.tableName, field)) {
        yield* way.map((_, index) => [...above, ...way.slice(0, index + 1)]);
        yield* this.pathsOf(selection, [...above, ...way]);
      }
    }
  }

  /** A relation that is made of a condition is taken to follow some foreign key between its two tables. */
  private waysOf(table: string, { relation }: FieldModel): Path[] {
    const target = relation!.target.entity!.tableName;
    const between = (from: string, to: string | undefined): Edge[] =>
      this.tables.edgesFrom(from).filter((edge) => edge.to === to);
    const junction = relation!.stored?.junctionEntityMetadata?.tableName;
    if (!junction) return between(table, target).map((edge) => [edge]);
    return between(table, junction).flatMap((first) =>
      between(junction, target)
        .filter(({ fromColumn }) => fromColumn !== first.toColumn)
        .map((second) => [first, second]),
    );
  }

  /** For the tables that rules and fields read in SQL of their own. */
  private *shortestPaths(): Generator<Path> {
    const reached = new Set([this.root]);
    for (let level: Path[] = [[]]; level.length > 0; yield* level) {
      level = level.flatMap((path) =>
        this.tables
          .edgesFrom(path.at(-1)?.to ?? this.root)
          .filter(({ to }) => this.read.has(to) && !reached.has(to))
          .map((edge) => [...path, edge]),
      );
      for (const path of level) reached.add(path.at(-1)!.to);
    }
  }
}

/** It never reads the changed table itself, whose row may be gone. */
function lookup(path: Path): string {
  return path.reduceRight((inner, { from, fromColumn }, index) => {
    const wanted = index === 0 ? 'id' : path[index - 1].toColumn;
    return `select "${wanted}" from "${from}" where "${fromColumn}" in (${inner})`;
  }, 'select unnest($1::bigint[])');
}
