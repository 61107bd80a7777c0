import type { MigrationInterface, QueryRunner } from 'typeorm';
import { UserError } from '#lib/platform';

/** All are trusted, so the owner of a database may create them without being a superuser. */
const EXTENSIONS = ['fuzzystrmatch', 'pg_trgm', 'unaccent'];

/** The languages that PostgreSQL 15 has a stemmer for. */
const STEMMERS = {
  ...{ ar: 'arabic', ca: 'catalan', da: 'danish', de: 'german', el: 'greek', en: 'english', es: 'spanish' },
  ...{ eu: 'basque', fi: 'finnish', fr: 'french', ga: 'irish', hi: 'hindi', hu: 'hungarian', hy: 'armenian' },
  ...{ id: 'indonesian', it: 'italian', lt: 'lithuanian', nb: 'norwegian', ne: 'nepali', nl: 'dutch' },
  ...{ nn: 'norwegian', no: 'norwegian', pt: 'portuguese', ro: 'romanian', ru: 'russian', sr: 'serbian' },
  ...{ sv: 'swedish', ta: 'tamil', tr: 'turkish', yi: 'yiddish' },
};

const STEMMER = `create function search_stemmer(locale text) returns regdictionary immutable parallel safe
  return case split_part(locale, '_', 1)
    ${Object.entries(STEMMERS)
      .map(([language, name]) => `when '${language}' then '${name}_stem'::regdictionary`)
      .join(' ')}
    else 'simple'::regdictionary end`;

// Indexes are also built by a restore, whose search path is empty. The cost keeps the planner from ever calling
// one of these on each row of a table.
const INDEXABLE = 'language plpgsql immutable parallel safe cost 10000 set search_path from current';

/** Letters and digits only, in lower case and without accents. Each Chinese or Japanese character is a word. */
const WORDS = String.raw`create function search_words(source text) returns text[] ${INDEXABLE} as $$
  begin
    if octet_length(source) > length(source) then
      source := regexp_replace(unaccent(normalize(source)), '[\u3040-\u30ff\u3400-\u9fff]', ' \& ', 'g');
    end if;
    return array_remove(string_to_array(regexp_replace(lower(source), '[^[:alnum:] ]+', ' ', 'g'), ' '), '');
  end $$`;

/** Words stand beside their stems, since "runni" is no prefix of "run". The bounds keep any text within GIN's limits. */
const TEXT = `create function search_text(locale text, source text) returns tsvector ${INDEXABLE} as $$
  declare
    stemmer regdictionary := search_stemmer(locale);
    words text[] := search_words(regexp_replace(left(source, 50000), '</?[a-zA-Z][^<>]*>|&#?[a-zA-Z0-9]+;', ' ', 'g'));
  begin
    return (
      select array_to_tsvector(array_remove(array_agg(word) || array_agg(coalesce((ts_lexize(stemmer, word))[1], '')), ''))
      from (select distinct left(unnest(words), 100) collate "C" as word) each_once);
  end $$`;

/** The parts of a code, and all of them joined: "AB-12" is found by "ab 12" and by "ab12". */
const CODE = `create function search_code(code text) returns tsvector ${INDEXABLE} as $$
  declare
    words text[] := search_words(left(code, 255));
  begin
    return array_to_tsvector(array_remove(words || array_to_string(words, ''), ''));
  end $$`;

const INDEXES = {
  product_name: ['product_translation', 'search_text(locale, name)'],
  product_description: [
    'product_translation',
    `search_text(locale, coalesce(meta_keywords, '') || ' ' || coalesce(short_description, '') || ' ' || coalesce(description, ''))`,
  ],
  product_code: ['product', 'search_code(code)'],
  variant_code: ['product_variant', 'search_code(code)'],
  variant_sku: ['product_variant', 'search_code(sku)', 'where sku <> code'],
  taxon_name: ['taxon_translation', 'search_text(locale, name)'],
  option_value: ['product_option_value_translation', 'search_text(locale, value)'],
};

/** The names whose words a typo can be corrected to. */
const SPELLED = { product_translation: 'name', taxon_translation: 'name', product_option_value_translation: 'value' };

/** Words are only ever added, and may repeat: a unique index would make unrelated writes wait for each other. */
const learn = (rows: string, column: string): string => `insert into search_word
  select word from (select distinct unnest(search_words(${column})) as word from ${rows}) used
  where length(word) between 3 and 40 and word !~ '[0-9]'
    and (select true from search_word known where known.word = used.word limit 1) is null`;

/** Each index is on an expression of one row, so PostgreSQL keeps it right whoever writes, and no two writes can race. */
export class Search1797873300000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const extension of EXTENSIONS) await createExtension(runner, extension);
    for (const statement of [STEMMER, WORDS, TEXT, CODE]) await runner.query(statement);

    for (const [name, [table, expression, rows = '']] of Object.entries(INDEXES)) {
      // Every search reads the whole pending list. Without statistics, ANALYZE does not compute the expression again.
      await runner.query(
        `create index search_${name}_idx on ${table} using gin (${expression}) with (gin_pending_list_limit = 256) ${rows}`,
      );
      await runner.query(`alter index search_${name}_idx alter column 1 set statistics 0`);
    }

    await runner.query('create table search_word (word text not null)');
    await runner.query('create index search_word_idx on search_word (word)');
    for (const [table, column] of Object.entries(SPELLED)) {
      await runner.query(learn(table, column));
      // A plan that was made while there were few words would read them all for each word of a large import.
      await runner.query(`create function search_learn_${table}() returns trigger language plpgsql
        set search_path from current set enable_seqscan = off as $$ begin ${learn('written', column)}; return null; end $$`);
      for (const event of ['insert', 'update']) {
        await runner.query(`create trigger search_${event} after ${event} on ${table}
          referencing new table as written execute function search_learn_${table}()`);
      }
    }
    await runner.query(
      'create index search_word_trigram_idx on search_word using gist (word gist_trgm_ops (siglen = 64))',
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    const learners = Object.keys(SPELLED).map((table) => `search_learn_${table}`);
    await runner.query(
      `drop function ${learners.join()}, search_code, search_text, search_words, search_stemmer cascade`,
    );
    await runner.query('drop table search_word');
  }
}

async function createExtension(runner: QueryRunner, name: string): Promise<void> {
  try {
    await runner.query(`create extension if not exists ${name}`);
  } catch (error) {
    throw new UserError(
      `Search needs the PostgreSQL extension ${name}: ${(error as Error).message}. Install PostgreSQL's contrib ` +
        `package, or have the database's owner run "create extension ${name}".`,
      { cause: error },
    );
  }
}
