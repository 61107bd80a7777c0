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
  const traitsOf = (productId: string): string => `(
    select attribute_id, ${attribute.row}.code::text, choice collate "C"
    from product_attribute_value ${value.row} join product_attribute ${attribute.row} on ${attribute.row}.id = attribute_id,
      lateral (select jsonb_path_query(${value.row}.value, 'lax $[*]') #>> '{}' as choice) each_choice
    where ${value.row}.product_id = ${productId} and ${attribute.row}.type <> 'textarea'
      and length(choice) between 1 and ${LONGEST_VALUE}
      and (${inRequestLocale(value.row, sql)}) and ${value.visible} and ${attribute.visible} offset 0) trait`;
  const isChosen = `code || ':' || choice = any(${chosen})`;
  return {
    level: 'product',
    isChosen: attributeValues.length > 0,
    column: `case when cardinality(${chosen}) = 0 then '{}' else array(
      select split_part(unnest(${chosen}), ':', 1) except select code from ${traitsOf('matched.id')} where ${isChosen})
      end as missed_attributes`,
    passes: 'cardinality(missed_attributes) = 0',
    counts: (offers) => `
      with counted as (
        select attribute_id, choice, count(distinct product_id), row_number() over (
          partition by attribute_id order by bool_or(${isChosen}) desc, count(distinct product_id) desc, choice) as place
        from (select distinct on (product_id) product_id, missed_attributes from ${offers}) found,
          lateral ${traitsOf('found.product_id')}
        where missed_attributes <@ array[code] group by attribute_id, choice),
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
