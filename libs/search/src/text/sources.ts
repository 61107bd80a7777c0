import {
  Product,
  ProductOption,
  ProductOptionValue,
  ProductTranslation,
  ProductVariant,
  Taxon,
  taxonsBelow,
} from '#lib/products';
import type { Scope } from '../scope.js';

/**
 * A place where words are found: a query for `(product_id, weight)` of what matches `form.query`. Each `search_text`
 * and `search_code` here must be spelled as its index is. `offset 0` makes that index the start of the plan.
 */
export type Source = (scope: Scope) => string;

const WEIGHT = { name: 10_000, code: 4000, taxon: 4000, option: 3000, description: 1000 };

const DESCRIPTION = `coalesce(meta_keywords, '') || ' ' || coalesce(short_description, '') || ' ' || coalesce(description, '')`;

/** The matching translations, if they are the ones that the shop shows: see `Translations`. */
const translations = (table: string, text: string, { sql }: Scope): string => `(
  select * from ${table} where search_text(locale, ${text}) @@ form.query offset 0) found
  where (found.locale = ${sql.locale} or found.id = (
    select id from ${table} where translatable_id = found.translatable_id
    order by locale = ${sql.locale} desc, locale = ${sql.fallbackLocale} desc, id limit 1))`;

/** The less else a name says, the better it matches. */
const name: Source = (scope) => `
  select translatable_id, ${WEIGHT.name} - length(name) from ${translations('product_translation', 'name', scope)}
    and ${scope.shows(Product, 'name')}`;

/** One index serves the three texts. Where a shop has closed some, the others are checked again on their own. */
const description: Source = (scope) => {
  const open = [
    scope.mayRead(ProductTranslation, 'metaKeywords') && 'meta_keywords',
    scope.shows(Product, 'shortDescription') && 'short_description',
    scope.shows(Product, 'description') && 'description',
  ];
  const again = open.includes(false)
    ? `and search_text(locale, concat_ws(' ', ${["''", ...open.filter(Boolean)].join()})) @@ form.query`
    : '';
  return `select translatable_id, ${WEIGHT.description} from ${translations('product_translation', DESCRIPTION, scope)} ${again}`;
};

const productCode: Source = () => `select id, ${WEIGHT.code} from product where search_code(code) @@ form.query`;

const variantCode: Source = (scope) => {
  const { row, visible } = scope.rows(ProductVariant, 'product');
  return `select product_id, ${WEIGHT.code} from (
    select * from product_variant
    where search_code(code) @@ form.query or sku <> code and search_code(sku) @@ form.query and ${scope.mayRead(ProductVariant, 'sku')}
    offset 0) ${row}
    where ${visible}`;
};

/** Also finds what is in the taxons below. The menu's root holds everything, so its name says nothing. */
const taxon: Source = (scope) => {
  const { row, visible } = scope.rows(Taxon);
  const named = `select ${row}.id from taxon ${row}
    where ${row}.id = any(array(select translatable_id from ${translations('taxon_translation', 'name', scope)}))
      and ${scope.shows(Taxon, 'name')} and ${visible} and ${row}.id is distinct from coalesce(
        (select menu_taxon_id from channel where id = ${scope.sql.channelId}), (select id from taxon where code = 'category'))`;
  return `select product_id, ${WEIGHT.taxon} from (${taxonsBelow(named)}) below,
    lateral (select product_id from product_taxon where taxon_id = below.id offset 0) link`;
};

const optionValue: Source = (scope) => {
  const [value, option] = [scope.rows(ProductOptionValue), scope.rows(ProductOption)];
  const variant = scope.rows(ProductVariant, 'product');
  return `select product_id, ${WEIGHT.option}
    from (select translatable_id from ${translations('product_option_value_translation', 'value', scope)}) named,
    lateral (
      select ${variant.row}.product_id from product_option_value ${value.row}
      join product_option ${option.row} on ${option.row}.id = ${value.row}.option_id
      join product_variant_option_values link on link.product_option_value_id = ${value.row}.id
      join product_variant ${variant.row} on ${variant.row}.id = link.product_variant_id
      where ${value.row}.id = named.translatable_id and ${value.visible} and ${option.visible} and ${variant.visible}
        and ${scope.shows(ProductOptionValue, 'value')}
      offset 0) having_it`;
};

/** A stop word is in most descriptions, so it only counts in these. */
export const NAMES: readonly Source[] = [name];

/** With `NAMES`, what `search_word` knows the words of. */
export const LABELS: readonly Source[] = [taxon, optionValue];

export const DETAILS: readonly Source[] = [productCode, variantCode, description];
