import { type Class, HooksFor, refused, type ResourceHooks, type Write } from '#lib/api';
import { CustomerGroup } from '#lib/customers';
import { Product, Taxon, taxonsBelow } from '#lib/products';

interface Subject {
  /** Locks the row with the id $1 and those that would be deleted with it, and gives their codes. */
  readonly lock: string;
  /** Where the configuration of each type of rule holds such codes, as a JSON path. */
  readonly paths: Readonly<Record<string, string>>;
}

const subjects = new Map<Class, Subject>([
  [
    Product,
    { lock: 'select code from product where id = $1 for update', paths: { contains_product: '$.product_code' } },
  ],
  [
    CustomerGroup,
    { lock: 'select code from customer_group where id = $1 for update', paths: { customer_group: '$.group_code' } },
  ],
  [
    Taxon,
    {
      lock: `select code from taxon where id in (${taxonsBelow('select $1::bigint')}) order by id for update`,
      paths: { has_taxon: '$.taxons[*]', total_of_items_from_taxon: '$.*.taxon' },
    },
  ],
]);

const PROMOTIONS_NAMING = `
  select code from promotion where archived_at is null and exists (
    select from promotion_rule rule, jsonb_path_query(configuration, ($2::jsonb ->> rule.type)::jsonpath) named
    where promotion_id = promotion.id and named #>> '{}' = any($1::text[]))
  order by id`;

/** Rules name products, taxons and customer groups by code, so no foreign key keeps those from being deleted. */
@HooksFor({ where: (model) => subjects.has(model.class) })
export class RuleSubjectHooks implements ResourceHooks<{ id: number }> {
  async beforeDelete(entity: { id: number }, { tx }: Write): Promise<void> {
    const { lock, paths } = subjects.get(entity.constructor as Class)!;
    const codes = (await tx.query<{ code: string }>(lock, [entity.id])).map(({ code }) => code);
    const promotions = await tx.query<{ code: string }>(PROMOTIONS_NAMING, [codes, JSON.stringify(paths)]);
    if (promotions.length === 0) return;
    const names = promotions.map(({ code }) => code).join(', ');
    throw refused(`This is in use by a rule of these promotions: ${names}. Change or archive them first.`);
  }
}
