import type { FacetOf } from './facet.js';

/** 0, 100, 200, 500, 1000, 2000 and so on, past the highest price. Fixed steps stay put while a shopper narrows. */
const STEPS = [0, ...[2, 3, 4, 5, 6, 7, 8, 9].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power))];
const steps = `('{${STEPS.join()}}'::bigint[])`;

/** A product counts in each range that one of its variants is in. */
export const priceFacet: FacetOf = ({ minPrice, maxPrice }, { sql }) => {
  const [min, max] = [sql.bind(minPrice, 'bigint'), sql.bind(maxPrice, 'bigint')];
  return {
    level: 'variant',
    isChosen: (minPrice ?? maxPrice) !== null,
    passes: `(${min} is null or price >= ${min}) and (${max} is null or price <= ${max})`,
    counts: (offers) => `
      select json_build_object('min', min(lowest), 'max', max(highest), 'ranges', coalesce(json_agg(
        json_build_object('min', ${steps}[step], 'max', ${steps}[step + 1] - 1, 'count', count) order by step), '[]'))
      from (
        select width_bucket(price, ${steps}) as step, min(price) as lowest, max(price) as highest, count(distinct product_id)
        from ${offers} where price is not null group by 1) counted`,
  };
};
