import { ApiModels, HooksFor, refused, type ResourceHooks, type Write } from '#lib/api';
import { isTranslated } from '../translation/translation.hooks.js';
import { Locale } from './locale.entity.js';

@HooksFor(Locale)
export class LocaleHooks implements ResourceHooks<Locale> {
  constructor(private readonly models: ApiModels) {}

  async beforeDelete({ id, code }: Locale, { tx }: Write): Promise<void> {
    // Waits for the writes that are adding translations.
    await tx.query('select from locale where id = $1 for update', [id]);
    const users: string[] = [];
    for (const model of this.models.entities.filter(isTranslated)) {
      const { table } = model.relation('translations').target;
      const rows = await tx.query(`select from ${table} where locale = $1 limit 1`, [code]);
      if (rows.length > 0) users.push(model.shortName);
    }
    if (users.length > 0) {
      throw refused(`The locale ${code} is in use by translations of: ${users.join(', ')}. Remove those first.`);
    }
  }
}
