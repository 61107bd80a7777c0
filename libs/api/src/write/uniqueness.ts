import { type Violation, violation } from '../errors/api-error.js';
import { joinPath } from '../errors/join-path.js';
import type { Entity } from '../model/entity.js';
import type { ColumnMetadata } from '../model/resource-model.js';
import type { Edit, Touched } from './edit.js';

/** What the touched entities would break of their tables' unique keys, reported at each key's last property. */
export async function checkUniqueness(edit: Edit): Promise<Violation[]> {
  const violations: Violation[] = [];
  const claimed = new Set<string>();
  const newParents = [...edit.touched.keys()];
  for (const touched of edit.touched.values()) {
    const { entity, model, path } = touched;
    for (const { name, columns } of model.entity?.uniques ?? []) {
      const values = columns.map((column) => valueOf(entity, column));
      if (values.some((value) => value == null)) continue;
      // A parent that has no id yet stands for itself: no stored row refers to it.
      const claim = JSON.stringify([
        name,
        values.map((value) => (isUnsaved(value) ? [newParents.indexOf(value)] : value)),
      ]);
      const isTaken =
        claimed.has(claim) || (!values.some(isUnsaved) && (await isStored(edit, touched, columns, values)));
      claimed.add(claim);
      if (isTaken)
        violations.push(violation(joinPath(path, columns.at(-1)!.propertyName), messageFor(touched, values)));
    }
  }
  return violations;
}

const isUnsaved = (value: unknown): value is Entity => typeof value === 'object' && !(value instanceof Date);

function valueOf(entity: Entity, { propertyName, relationMetadata }: ColumnMetadata): unknown {
  const value = entity[propertyName];
  return relationMetadata && value ? ((value as Entity).id ?? value) : value;
}

async function isStored(
  edit: Edit,
  { entity, model }: Touched,
  columns: readonly ColumnMetadata[],
  values: readonly unknown[],
): Promise<boolean> {
  const before = edit.before(entity);
  if (before && columns.every((column, index) => valueOf(before, column) === values[index])) return false;
  const conditions = columns.map(({ databaseName }, index) => `"${databaseName}" = $${index + 2}`);
  const rivals = await edit.tx.query(
    `select from ${model.table} where id is distinct from $1::bigint and ${conditions.join(' and ')}`,
    [entity.id ?? null, ...values],
  );
  return rivals.length > 0;
}

function messageFor({ entity, model, path }: Touched, values: readonly unknown[]): string {
  const last = values.at(-1);
  const taken = `Another ${model.shortName} has ${typeof last === 'string' ? `"${last.slice(0, 255)}"` : 'this'} already.`;
  return path && entity.id === undefined ? `${taken} To change that one, send its "@id".` : taken;
}
