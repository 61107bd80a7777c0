import type { Queryable } from '#lib/platform';
import type { Entity } from '../model/entity.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';

export const rankedFields = (model: ResourceModel): FieldModel[] => model.fields.filter(({ rank }) => rank);

const groupOf = ({ rank }: FieldModel, entity: Readonly<Entity>): unknown =>
  rank?.within === undefined ? null : ((entity[rank.within] as Entity | null)?.id ?? null);

/** Writes that renumber one table take turns. Take this before any of its rows. */
export async function lockRanks(db: Queryable, model: ResourceModel): Promise<void> {
  if (rankedFields(model).length > 0)
    await db.query('select pg_advisory_xact_lock(hashtext($1))', [`rank ${model.table}`]);
}

/** Puts a saved entity at its position and closes the gaps. Without `entity`, `before` has been deleted. */
export async function settleRanks(
  db: Queryable,
  model: ResourceModel,
  entity: Entity | undefined,
  before: Readonly<Entity> | undefined,
): Promise<void> {
  for (const field of rankedFields(model)) {
    const moved = before && (!entity || groupOf(field, before) !== groupOf(field, entity));
    if (moved) await renumber(db, model, field, groupOf(field, before));
    if (entity && (moved || entity[field.property] !== before?.[field.property])) {
      await renumber(db, model, field, groupOf(field, entity), entity);
    }
  }
}

async function renumber(
  db: Queryable,
  model: ResourceModel,
  field: FieldModel,
  group: unknown,
  placed?: Entity,
): Promise<void> {
  const position = `"${field.column!.databaseName}"`;
  const { within } = field.rank!;
  const parent = within === undefined ? 'null::bigint' : `"${model.relation(within).foreignKey!.databaseName}"`;
  const inGroup = group === null ? `${parent} is null and $3::bigint is null` : `${parent} = $3::bigint`;
  const rows = await db.query<{ id: number; place: number }>(
    `with others as (
       select id, row_number() over (order by ${position}, id) - 1 as place
       from ${model.table} where ${inGroup} and id is distinct from $1::bigint
     ), gap as (
       select case when $2::bigint < 0 then count(*) else least($2::bigint, count(*)) end as place from others
     ), wanted as (
       select id, others.place + (others.place >= gap.place)::int as place from others, gap
       union all select $1::bigint, place from gap
     )
     update ${model.table} t set ${position} = wanted.place from wanted
     where t.id = wanted.id and t.${position} <> wanted.place returning t.id, wanted.place`,
    [placed?.id ?? null, placed?.[field.property] ?? -1, group],
  );
  if (placed) placed[field.property] = rows.find(({ id }) => id === placed.id)?.place ?? placed[field.property];
}
