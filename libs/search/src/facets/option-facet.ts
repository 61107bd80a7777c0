import { ProductOption, ProductOptionValue } from '#lib/products';
import { type FacetOf, MAX_FACET_VALUES } from './facet.js';

/** Stands for the option of a value that the shop does not show, which no variant can have. */
const NO_OPTION = 0;

/** Each option is a facet of its own: an offer counts for one if it misses the filter of no other. */
export const optionFacet: FacetOf = ({ optionValues }, scope, variant) => {
  const { sql } = scope;
  const codes = scope.codes(ProductOptionValue, optionValues);
  const [value, option] = [scope.rows(ProductOptionValue), scope.rows(ProductOption)];
  const shown = `(product_option_value ${value.row} join product_option ${option.row}
    on ${option.row}.id = ${value.row}.option_id and ${value.visible} and ${option.visible})`;
  return {
    level: 'variant',
    isChosen: optionValues.length > 0,
    table: `chosen_option as materialized (
      select coalesce(${value.row}.option_id, ${NO_OPTION}) as id, array_agg(${value.row}.id) as value_ids
      from unnest(${codes}) wanted left join ${shown} on ${value.row}.code = wanted group by 1)`,
    column: `case when cardinality(${codes}) = 0 then '{}' else array(
      select id from chosen_option where not value_ids && array(
        select product_option_value_id from product_variant_option_values where product_variant_id = ${variant}.id))
      end as missed_options`,
    passes: 'cardinality(missed_options) = 0',
    counts: (offers) => `
      with counted as (
        select product_option_value_id as value_id, count(distinct product_id)
        from ${offers}, lateral (select * from product_variant_option_values where product_variant_id = variant_id offset 0) link
        where cardinality(missed_options) = 0
          or missed_options = array[(select option_id from product_option_value where id = link.product_option_value_id)]
        group by 1),
      ranked as (
        select value_id, count, row_number() over (
          partition by ${option.row}.id order by ${value.row}.code = any(${codes}) desc, count desc, value_id) as place
        from counted join ${shown} on ${value.row}.id = value_id),
      listed as (
        select option_id, json_agg(json_build_object(
          'code', code, 'name', ${sql.value(value.row, 'translation.value')}, 'count', count) order by id) as list
        from ranked join product_option_value ${value.row} on id = value_id where place <= ${MAX_FACET_VALUES} group by 1)
      select coalesce(json_agg(json_build_object(
        'code', code, 'name', ${sql.value(option.row, 'translation.name')}, 'values', list) order by position, id), '[]')
      from listed join product_option ${option.row} on id = option_id`,
  };
};
