import type { Entity } from '../model/entity.js';
import type { RowMapping } from './row-mapping.js';

/** Gives the text of one write. `rows` is a table of the rows to write, and `keys` the values of their first column. */
type Write = (rows: () => string, keys: () => string) => string;

interface Part {
  readonly table: string;
  readonly write: Write;
  readonly rows: Entity[];
  readonly keys: unknown[];
}

const unquote = (name: string): string => name.slice(1, -1);

/**
 * Writes to several tables in one statement. The rows of each write travel as one JSON parameter, so the text depends
 * on the kinds of change and not on their number. Foreign keys are checked when the whole statement ends.
 */
export class BatchStatement {
  private readonly parts = new Map<string, Part>();

  insert(mapping: RowMapping, values: readonly unknown[]): void {
    const { table } = mapping;
    const { names, row } = present(mapping, values);
    this.add(
      'insert',
      table,
      names,
      row,
      values[0],
      (rows) => `insert into ${table} (${names.join()}) select ${names.join()} from ${rows()}`,
    );
    this.relink(mapping, values, []);
  }

  /** Writes the values that are not undefined. The first is the id. */
  update(mapping: RowMapping, values: readonly unknown[], stored: readonly unknown[]): void {
    const { table } = mapping;
    const { names, row } = present(mapping, values);
    if (names.length > 1) {
      // Naming the ids apart keeps a generic plan on the primary key's index.
      this.add('update', table, names, row, values[0], (rows, ids) => {
        const assignments = names.slice(1).map((name) => `${name} = r.${name}`);
        return `update ${table} t set ${assignments.join()} from ${rows()} where t.id = r.id and t.id = any(${ids()})`;
      });
    }
    this.relink(mapping, values, stored);
  }

  delete({ table }: RowMapping, { id }: Entity): void {
    this.add('delete', table, [], {}, id, (_, ids) => `delete from ${table} where id = any(${ids()})`);
  }

  /** Undefined if there is nothing to write. */
  build(): [text: string, values: unknown[]] | undefined {
    if (this.parts.size === 0) return undefined;
    const values: unknown[] = [];
    const writes = [...this.parts.values()].map(({ table, write, rows, keys }, index) => {
      const text = write(
        () => `json_populate_recordset(null::${table}, $${values.push(JSON.stringify(rows))}::json) r`,
        () => `$${values.push(keys)}::bigint[]`,
      );
      return `w${index} as (${text})`;
    });
    return [`with ${writes.join(', ')} select`, values];
  }

  private relink({ columns, links }: RowMapping, values: readonly unknown[], stored: readonly unknown[]): void {
    const [id] = values;
    links.forEach(({ table, near, far }, index) => {
      const [wanted, had] = [values, stored].map(
        (list) => new Set(list[columns.length + index] as unknown[] | undefined),
      );
      const link: Write = (rows) =>
        `insert into ${table} (${near}, ${far}) select ${near}, ${far} from ${rows()} on conflict do nothing`;
      const unlink: Write = (rows, ids) =>
        `delete from ${table} t using ${rows()} where t.${near} = any(${ids()}) and (t.${near}, t.${far}) = (r.${near}, r.${far})`;
      const row = (other: unknown): Entity => ({ [unquote(near)]: id, [unquote(far)]: other });
      for (const other of wanted) if (!had.has(other)) this.add('link', table, [], row(other), id, link);
      for (const other of had) if (!wanted.has(other)) this.add('unlink', table, [], row(other), id, unlink);
    });
  }

  private add(kind: string, table: string, names: string[], row: Entity, key: unknown, write: Write): void {
    const signature = `${kind} ${table} ${names.join()}`;
    let part = this.parts.get(signature);
    if (!part) this.parts.set(signature, (part = { table, write, rows: [], keys: [] }));
    part.rows.push(row);
    part.keys.push(key);
  }
}

/** The columns that have a value: their quoted names, and the row. */
function present({ columns }: RowMapping, values: readonly unknown[]): { names: string[]; row: Entity } {
  const names: string[] = [];
  const row: Entity = {};
  columns.forEach((column, index) => {
    if (values[index] === undefined) return;
    names.push(`"${column}"`);
    row[column] = values[index];
  });
  return { names, row };
}
