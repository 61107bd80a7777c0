import type { Sql } from '#lib/api';

const MAX_WORDS = 16;

/** How good a match is, as a factor of its source's weight. */
const QUALITY = { whole: 10, prefix: 7, corrected: 6 };

/** How many of the known words that share most trigrams with a typo are looked at. */
const NEIGHBOURS = 40;

/**
 * A tsquery for a word or its stem, in the request's language or the fallback's. `search_words` leaves only letters
 * and digits, so nothing that was typed can act as an operator.
 */
const wholeWord = (word: string, sql: Sql): string => `(
  select string_agg(quote_literal(lexeme), '|')::tsquery
  from unnest(${word} || ts_lexize(search_stemmer(${sql.locale}), ${word})
    || ts_lexize(search_stemmer(${sql.fallbackLocale}), ${word})) lexeme
  where lexeme <> '')`;

/**
 * The term's words as `(place, word, is_last, is_required)`. Stop words are optional, unless there are no others.
 * PostgreSQL lists them with their accents.
 */
export const wordsOf = (term: string, sql: Sql): string => `
  select place, word, place = count(*) over () as is_last, not is_stop or bool_and(is_stop) over () as is_required
  from (
    select place, left(word, 100) as word, ts_lexize(search_stemmer(${sql.locale}), word) = '{}' or word = any(array(
      select unaccent(typed) from string_to_table(lower(${term}), ' ') typed
      where ts_lexize(search_stemmer(${sql.locale}), typed) = '{}')) as is_stop
    from unnest((search_words(${term}))[:${MAX_WORDS}]) with ordinality term (word, place)) term`;

/** What to look up for the words as they were typed, as `(place, query, quality, is_required)`. */
export const typedForms = (words: string, sql: Sql): string => `
  select place, ${wholeWord('word', sql)} as query, ${QUALITY.whole} as quality, is_required from ${words}
  union all
  select place, (quote_literal(word) || ':*')::tsquery, ${QUALITY.prefix}, is_required from ${words} where is_last`;

/**
 * The same for what the words may have been meant as: known words with one letter wrong, missing or extra (two in a
 * long word), or with two neighbours swapped. One letter may also be wrong in a stem, or in the beginning of the last
 * word. Short words and those with digits are taken as they are.
 */
export const correctedForms = (words: string, sql: Sql): string => `
  select place, ${wholeWord('known', sql)} as query, ${QUALITY.corrected} - least(distance, 2) as quality, is_required
  from ${words} typo,
    lateral (select word as known from search_word order by word <-> typo.word limit ${NEIGHBOURS}) neighbour,
    lateral (select case
      when known in (select overlay(word placing reverse(substr(word, at, 2)) from at) from generate_series(1, length(word)) at)
        then 1
      when length(word) > 4 and levenshtein(word, (ts_lexize(search_stemmer(${sql.locale}), known))[1]) = 1 then 1
      when length(word) > 4 and is_last and levenshtein(word, left(known, length(word))) = 1 then 1
      else levenshtein(word, known) end as distance) edit
  where length(word) > 3 and word !~ '[0-9]' and distance between 1 and case when length(word) < 8 then 1 else 2 end`;
