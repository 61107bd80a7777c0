import type { Scope } from '../scope.js';
import { DETAILS, LABELS, NAMES, type Source } from './sources.js';
import { correctedForms, typedForms, wordsOf } from './words.js';

/**
 * A query for `(product_id, score)` of the products that have every required word of the term. A word counts once,
 * where it weighs most. It is only corrected if it finds nothing that `isListed`, so what is hidden changes nothing.
 */
export function scoresFor(term: string, isListed: (productId: string) => string, scope: Scope): string {
  const { sql } = scope;
  const union = (sources: readonly Source[]): string => sources.map((source) => source(scope)).join(' union all ');
  const hits = (forms: string, others: readonly Source[]): string => `
    select place, is_required, product_id, quality * weight as score
    from (${forms} offset 0) form, lateral (
      ${union(NAMES)} union all select * from (${union(others)} offset 0) other where form.is_required
      offset 0) hit (product_id, weight)`;

  return `
    with word as materialized (${wordsOf(sql.bind(term, 'text'), sql)}),
    typed as materialized (${hits(typedForms('word', sql), [...LABELS, ...DETAILS])}),
    unknown as materialized (
      select * from word where is_required and (
        select true from typed where typed.place = word.place and ${isListed('typed.product_id')} limit 1) is null),
    best as (
      select product_id, is_required, max(score) as score
      from (table typed union all ${hits(correctedForms('unknown', sql), LABELS)}) hit
      group by product_id, place, is_required)
    select product_id, sum(score) as score from best group by product_id
    having count(*) filter (where is_required) = (select count(*) from word where is_required)`;
}
