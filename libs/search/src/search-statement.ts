import { all, type ApiModels, ListQuery, type Paging, type RequestContext, SNAPSHOT_VERSION, Sql } from '#lib/api';
import { ChannelPricing, ProductVariant } from '#lib/products';
import type { Criteria } from './criteria.js';
import type { Facet } from './facets/facet.js';
import { FACETS } from './facets/facets.js';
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
  const scope = new Scope(sql, models);

  const query = new ListQuery(row, sql, context);
  for (const filter of operation.filters) filter.apply(query);
  query.sortByDefault(() => 'result.score desc');
  const listed = all([where, ...query.conditions]);
  const isListed = (id: string): string => `(select ${listed} from product ${row} where ${row}.id = ${id})`;
  const matched = criteria.term
    ? `select product_id as id, score from (${scoresFor(criteria.term, isListed, scope)}) scored
        join product ${row} on ${row}.id = product_id where ${listed}`
    : `select id, 0 as score from product ${row} where ${listed}`;

  const variant = scope.rows(ProductVariant, 'product');
  const pricing = scope.rows(ChannelPricing, 'productVariant');
  const facets = new Map(Object.entries(FACETS).map(([key, of]) => [key, of(criteria, scope, variant.row)]));
  const each = [...facets.values()];
  const offersBut = (own?: Facet): string =>
    `(select * from offer where ${all(each.filter((facet) => facet !== own).map(({ passes }) => passes))}) offer`;
  const counts = [...facets].map(([key, facet]) => `'${key}', (${facet.counts(offersBut(facet))})`);

  const text = `
    with matched as materialized (${matched}),
    ${each.flatMap(({ tables = [] }) => tables).join()},
    offer as materialized (
      select matched.id as product_id, matched.score, ${variant.row}.id as variant_id, ${pricing.row}.price,
        ${each.flatMap(({ columns = [] }) => columns).join()}
      from matched
      left join product_variant ${variant.row} on ${variant.row}.product_id = matched.id and ${variant.visible}
      left join channel_pricing ${pricing.row} on ${pricing.row}.product_variant_id = ${variant.row}.id
        and ${pricing.row}.channel_code = ${sql.channelCode} and ${pricing.visible}),
    result as materialized (
      select product_id, max(score) as score, min(price) as min_price, max(price) as max_price
      from ${offersBut()} group by product_id)
    select ${SNAPSHOT_VERSION} as version, (select count(*) from result) as total,
      to_json(array(
        select json_build_array(${product}, ${row}.result_min_price, ${row}.result_max_price) from (
          select ${row}.*, min_price as result_min_price, max_price as result_max_price
          from result join product ${row} on ${row}.id = result.product_id order by ${query.orderBy(operation.order)}
          limit ${sql.bind(paging.size, 'bigint')} offset ${sql.bind(paging.offset, 'bigint')}) ${row})) as results,
      case when ${sql.bind(criteria.countsFacets, 'boolean')} then json_build_object(${counts.join()}) end as facets`;
  return { text, sql };
}
