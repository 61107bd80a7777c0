import type { FacetOf } from './facet.js';

/** `stock` is true for a variant in stock, false if the whole product is sold out, and otherwise null. */
export const stockFacet: FacetOf = ({ inStock }, { sql }, variant) => {
  const wanted = sql.bind(inStock, 'boolean');
  const available = `coalesce(not ${variant}.tracked or ${variant}.on_hand > ${variant}.on_hold, false)`;
  return {
    level: 'variant',
    isChosen: inStock !== null,
    column: `case when ${available} then true when not bool_or(${available}) over () then false end as stock`,
    passes: `${wanted} is null or stock = ${wanted}`,
    counts: (offers) => `
      select json_build_object('inStock', count(*) filter (where stock), 'outOfStock', count(*) filter (where not stock))
      from (select distinct product_id, stock from ${offers}) counted`,
  };
};
