import { inRequestLocale, ProductAttribute, ProductAttributeValue } from '#lib/products';
import { type FacetOf, MAX_FACET_VALUES } from './facet.js';

/** A longer text is prose, not something to choose. */
const LONGEST_VALUE = 255;

/** Each attribute is a facet of its own: an offer counts for one if it misses the filter of no other. */
export const attributeFacet: FacetOf = ({ attributeValues }, scope) => {
  const { sql } = scope;
  const chosen = sql.bind(attributeValues, 'text[]');
  const [value, attribute] = [scope.rows(ProductAttributeValue, 'product'), scope.rows(ProductAttribute)];
  const labels = `configuration #> array['choices', choice]`;
  return {
    tables: [
      `trait as materialized (
        select product_id, attribute_id, ${attribute.row}.code::text, choice
        from matched join product_attribute_value ${value.row} on product_id = matched.id
        join product_attribute ${attribute.row} on ${attribute.row}.id = attribute_id,
        lateral (select jsonb_path_query(${value.row}.value, 'lax $[*]') #>> '{}' as choice) each_choice
        where ${attribute.row}.type <> 'textarea' and length(choice) between 1 and ${LONGEST_VALUE}
          and (${inRequestLocale(value.row, sql)}) and ${value.visible} and ${attribute.visible})`,
      `chosen_attribute as materialized (select distinct split_part(unnest(${chosen}), ':', 1) as code)`,
    ],
    columns: [
      `case when cardinality(${chosen}) = 0 then '{}' else array(
        select code from chosen_attribute where (matched.id, code) not in (
          select product_id, code from trait where code || ':' || choice = any(${chosen})))
      end as missed_attributes`,
    ],
    passes: `missed_attributes = '{}'`,
    counts: (offers) => `
      with counted as (
        select attribute_id, choice, count(distinct product_id), row_number() over (
          partition by attribute_id
          order by code || ':' || choice = any(${chosen}) desc, count(distinct product_id) desc, choice) as place
        from trait
        where (product_id, '') in (select product_id, array_to_string(missed_attributes, ':') from ${offers})
          or (product_id, code) in (select product_id, array_to_string(missed_attributes, ':') from ${offers})
        group by attribute_id, code, choice),
      listed as (
        select attribute_id, json_agg(json_build_object(
          'value', choice,
          'name', coalesce(${labels} ->> ${sql.locale}, ${labels} ->> ${sql.fallbackLocale},
            jsonb_path_query_first(${labels}, '$.* ? (@ != null)') #>> '{}', choice),
          'count', count) order by count desc, choice) as list
        from counted join product_attribute on id = attribute_id where place <= ${MAX_FACET_VALUES} group by 1)
      select coalesce(json_agg(json_build_object(
        'code', code, 'name', ${sql.value(attribute.row, 'translation.name')}, 'type', type, 'values', list)
        order by position, id), '[]')
      from listed join product_attribute ${attribute.row} on id = attribute_id`,
  };
};
