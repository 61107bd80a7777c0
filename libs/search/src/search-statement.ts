import { all, type ApiModels, ListQuery, type Paging, type RequestContext, SNAPSHOT_VERSION, Sql } from '#lib/api';
import type { Criteria } from './criteria.js';
import { offersOf } from './facets/offers.js';
import { Scope } from './scope.js';
import { scoresFor } from './text/scores.js';

/** The one row that the statement gives. */
export interface Found {
  version: number;
  total: number;
  results: [product: unknown, minPrice: number | null, maxPrice: number | null][];
  facets: object | null;
}

/**
 * Only words come from an index. Visibility, prices, stock and all that is counted are read as they are now.
 * The text is the same whichever facets narrow it, so few statements are prepared.
 */
export function searchStatement(
  context: RequestContext,
  criteria: Criteria,
  paging: Paging,
  models: ApiModels,
): { text: string; sql: Sql } {
  const { operation, plan } = context;
  const { text: product, row, where, sql: base } = plan.statements.base();
  const sql = new Sql(base.section, base);
  const scope = new Scope(sql, models, context);

  const query = new ListQuery(row, sql, context);
  for (const filter of operation.filters) filter.apply(query);
  query.sortByDefault(() => 'result.score desc');
  const listed = all([where, ...query.conditions]);
  const isListed = (id: string): string => `(select ${listed} from product ${row} where ${row}.id = ${id})`;
  const matched = criteria.term
    ? `select product_id as id, score from (${scoresFor(criteria.term, isListed, scope)}) scored
        join product ${row} on ${row}.id = product_id where ${listed}`
    : `select id, 0 as score from product ${row} where ${listed}`;

  const { tables, passing, counts } = offersOf(matched, criteria, scope);

  const text = `
    with ${tables},
    result as materialized (
      select product_id, max(score) as score, min(price) as min_price, max(price) as max_price
      from ${passing} group by product_id)
    select ${SNAPSHOT_VERSION} as version, (select count(*) from result) as total,
      to_json(array(
        select json_build_array(${product}, ${row}.result_min_price, ${row}.result_max_price) from (
          select ${row}.*, min_price as result_min_price, max_price as result_max_price
          from result join product ${row} on ${row}.id = result.product_id order by ${query.orderBy(operation.order)}
          limit ${sql.bind(paging.size, 'bigint')} offset ${sql.bind(paging.offset, 'bigint')}) ${row})) as results,
      ${criteria.countsFacets ? counts() : 'null'} as facets`;
  return { text, sql };
}
