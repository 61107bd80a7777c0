import { refused, takeTurns } from '#lib/api';
import type { Queryable } from '#lib/platform';
import type { Zone } from './zone.entity.js';

/** Members are codes, not foreign keys, so whatever checks them holds this lock until it commits. */
export const lockZones = (db: Queryable): Promise<void> => takeTurns(db, 'zone members');

export async function assertInNoZone(db: Queryable, type: Zone['type'], code: string): Promise<void> {
  await lockZones(db);
  const holders = await db.query<{ code: string }>(
    `select zone.code from zone join zone_member on belongs_to_id = zone.id
     where zone.type = $1 and zone_member.code = $2 order by zone.id`,
    [type, code],
  );
  if (holders.length === 0) return;
  const zones = holders.map((zone) => zone.code).join(', ');
  throw refused(`The ${type} ${code} is a member of: ${zones}. Take it out of those zones first.`);
}

/** The codes of this zone and of all that hold it, at any depth. */
export async function zoneAndHolders(db: Queryable, code: string): Promise<Set<string>> {
  const rows = await db.query<{ code: string }>(
    `with recursive holder (code) as (
       select $1::text
       union select zone.code::text from holder join zone_member using (code)
       join zone on zone.id = belongs_to_id and zone.type = 'zone')
     select code from holder`,
    [code],
  );
  return new Set(rows.map((row) => row.code));
}
