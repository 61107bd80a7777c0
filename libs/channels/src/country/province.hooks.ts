import { HooksFor, type ResourceHooks, type Write } from '#lib/api';
import { assertInNoZone } from '../zone/zone-membership.js';
import { Province } from './province.entity.js';

/** A zone knows its provinces by code, so a new code is as bad as a deletion. */
@HooksFor(Province)
export class ProvinceHooks implements ResourceHooks<Province> {
  async beforeSave(province: Province, write: Write): Promise<void> {
    const before = write.before(province);
    if (before && before.code !== province.code) await assertInNoZone(write.tx, 'province', before.code);
  }

  beforeDelete({ code }: Province, { tx }: Write): Promise<void> {
    return assertInNoZone(tx, 'province', code);
  }
}
