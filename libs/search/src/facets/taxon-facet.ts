import { Taxon, taxonsBelow } from '#lib/products';
import type { FacetOf } from './facet.js';

/** A product counts once for each taxon that it is in or below. */
export const taxonFacet: FacetOf = ({ taxons }, scope) => {
  const { sql } = scope;
  const codes = scope.codes(Taxon, taxons);
  const [root, parent, { row, visible }] = [scope.rows(Taxon), scope.rows(Taxon), scope.rows(Taxon)];
  const chosen = taxonsBelow(`select id from taxon ${root.row} where code = any(${codes}) and ${root.visible}`);
  return {
    columns: [
      `cardinality(${codes}) = 0 or matched.id in (
        select product_id from product_taxon where taxon_id = any(array(${chosen}))) as in_taxon`,
    ],
    passes: 'in_taxon',
    counts: (offers) => `
      with recursive link as materialized (
        select product_id, taxon_id from product_taxon where product_id in (select product_id from ${offers})),
      lineage (taxon_id, ancestor_id) as (
        select distinct taxon_id, taxon_id from link
        union select taxon_id, parent_id from lineage join taxon on id = ancestor_id where parent_id is not null)
      select coalesce(json_agg(json_build_object(
        'code', ${row}.code,
        'name', ${sql.value(row, 'translation.name')},
        'slug', ${sql.value(row, 'translation.slug')},
        'parent', (select code from taxon ${parent.row} where id = ${row}.parent_id and ${parent.visible}),
        'count', count) order by ${row}.position, ${row}.id), '[]')
      from (select ancestor_id, count(distinct product_id) from link join lineage using (taxon_id) group by 1) counted
      join taxon ${row} on ${row}.id = ancestor_id where ${visible}`,
  };
};
