import { Taxon, taxonsBelow } from '#lib/products';
import type { FacetOf } from './facet.js';

/** A product counts once for each taxon that it is in or below. */
export const taxonFacet: FacetOf = ({ taxons }, scope) => {
  const { sql } = scope;
  const codes = scope.codes(Taxon, taxons);
  const [root, parent, { row, visible }] = [scope.rows(Taxon), scope.rows(Taxon), scope.rows(Taxon)];
  const chosen = taxonsBelow(`select id from taxon ${root.row} where code = any(${codes}) and ${root.visible}`);
  return {
    level: 'product',
    isChosen: taxons.length > 0,
    column: `cardinality(${codes}) = 0 or matched.id in (
      select product_id from product_taxon where taxon_id = any(array(${chosen}))) as in_taxon`,
    passes: 'in_taxon',
    counts: (offers) => `
      with recursive holding (taxon_id, product_ids) as (
        select taxon_id, array_agg(product_id) from (select distinct product_id from ${offers}) found,
          lateral (select taxon_id from product_taxon where product_id = found.product_id offset 0) link
        group by 1
        union select (select parent_id from taxon where id = taxon_id), product_ids from holding where taxon_id is not null)
      select coalesce(json_agg(json_build_object(
        'code', ${row}.code,
        'name', ${sql.value(row, 'translation.name')},
        'slug', ${sql.value(row, 'translation.slug')},
        'parent', (select code from taxon ${parent.row} where id = ${row}.parent_id and ${parent.visible}),
        'count', count) order by ${row}.position, ${row}.id), '[]')
      from (select taxon_id, count(distinct product_id) from holding, unnest(product_ids) product_id group by 1) counted
      join taxon ${row} on ${row}.id = taxon_id where ${visible}`,
  };
};
