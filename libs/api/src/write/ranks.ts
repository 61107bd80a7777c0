import type { Queryable } from '#lib/platform';
import type { Entity } from '../model/entity.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { takeTurns } from './turns.js';

/** Leaves room in the column for the rows that are added after it. */
const HIGHEST_START = 1_000_000_000;

export const rankedFields = (model: ResourceModel): FieldModel[] => model.fields.filter(({ rank }) => rank);

const groupOf = ({ rank }: FieldModel, entity: Readonly<Entity>): unknown =>
  rank?.within === undefined ? null : ((entity[rank.within] as Entity | null)?.id ?? null);

/** Writes that renumber one table take turns. Take this before any of its rows. */
export async function lockRanks(db: Queryable, model: ResourceModel): Promise<void> {
  if (rankedFields(model).length > 0) await takeTurns(db, `rank ${model.table}`);
}

/**
 * Takes a saved entity out of its old position and puts it at its new one, shifting its siblings. Only a new row may
 * stand beyond the end. Without `entity`, `before` has been deleted.
 */
export async function settleRanks(
  db: Queryable,
  model: ResourceModel,
  entity: Entity | undefined,
  before: Readonly<Entity> | undefined,
): Promise<void> {
  for (const field of rankedFields(model)) {
    const { property } = field;
    if (entity && before && groupOf(field, before) === groupOf(field, entity) && before[property] === entity[property])
      continue;
    const column = `"${field.column!.databaseName}"`;
    if (before) {
      await db.query(
        `update ${model.table} set ${column} = ${column} - 1 where ${siblingsOf(before, model, field)} and ${column} > $3`,
        [before.id, groupOf(field, before), before[property]],
      );
    }
    if (!entity) continue;
    const siblings = siblingsOf(entity, model, field);
    const [{ place }] = await db.query<{ place: number }>(
      `with tail as (select greatest(max(${column})::bigint + 1, 0) as place from ${model.table} where ${siblings}),
       gap as (select case when $3::bigint < 0 then place else least($3, greatest(place, $4)) end as place from tail),
       shifted as (update ${model.table} set ${column} = ${column} + 1 from gap where ${siblings} and ${column} >= gap.place)
       update ${model.table} set ${column} = gap.place from gap where id = $1 returning gap.place`,
      [entity.id, groupOf(field, entity), entity[property], before ? 0 : HIGHEST_START],
    );
    entity[property] = place;
  }
}

/** Takes the row's id as $1 and its group as $2. */
function siblingsOf(row: Readonly<Entity>, model: ResourceModel, field: FieldModel): string {
  const { within } = field.rank!;
  const parent = within === undefined ? 'null::bigint' : `"${model.relation(within).foreignKey!.databaseName}"`;
  const inGroup = groupOf(field, row) === null ? `${parent} is null and $2::bigint is null` : `${parent} = $2::bigint`;
  return `id <> $1::bigint and ${inGroup}`;
}
