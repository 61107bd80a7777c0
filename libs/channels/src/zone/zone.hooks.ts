import { HooksFor, isBlank, refused, type ResourceHooks, type Violation, type Write } from '#lib/api';
import { Inspection } from '../configuration/inspection.js';
import { assertInNoZone, lockZones, zoneAndHolders } from './zone-membership.js';
import { Zone, zoneTypes } from './zone.entity.js';

@HooksFor(Zone)
export class ZoneHooks implements ResourceHooks<Zone> {
  async validate(zone: Zone, write: Write): Promise<Violation[]> {
    const { type, members } = zone;
    if (!zoneTypes.includes(type) || write.before(zone)?.members === members) return [];
    await lockZones(write.tx);
    const above = type === 'zone' ? await zoneAndHolders(write.tx, zone.code) : new Set();
    const inspection = new Inspection(write.tx, []);
    for (const [index, { code }] of members.entries()) {
      if (isBlank(code)) continue;
      if (above.has(code)) inspection.report('members', `Take ${code} out: the zone would contain itself.`);
      // A zone's type is also the name of its members' table.
      else inspection.expectRow(type, code, `members[${index}].code`);
    }
    return inspection.finish();
  }

  async beforeDelete({ id, code }: Zone, { tx }: Write): Promise<void> {
    await assertInNoZone(tx, 'zone', code);
    const channels = await tx.query<{ code: string }>('select code from channel where default_tax_zone_id = $1', [id]);
    if (channels.length === 0) return;
    const codes = channels.map((channel) => channel.code).join(', ');
    throw refused(`The zone ${code} is the default tax zone of: ${codes}. Change those channels first.`);
  }
}
