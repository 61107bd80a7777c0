import type { Queryable } from '#lib/platform';
import {
  type Product,
  ProductAttribute,
  ProductAttributeTranslation,
  ProductOption,
  ProductOptionTranslation,
  ProductOptionValue,
  ProductOptionValueTranslation,
  ProductTaxon,
  Taxon,
  TaxonTranslation,
} from '#lib/products';
import { digestOf } from '../catalogue/codes.js';
import type { SalesChannel } from '../setup/sales-channel.js';
import type { Edits } from './edits.js';
import { type StoredTerm, Terms } from './terms.js';

const terms = (table: string, name: string, scope: string, preferred = 'term.id is null'): string => `(
  select coalesce(json_agg(json_build_object('id', term.id, 'code', code, 'name', ${name}, 'scope', ${scope})
    order by ${preferred}, term.id desc), '[]')
  from ${table} term left join ${table}_translation on translatable_id = term.id and locale = $1)`;

/** The first free position in each list that an import adds to. */
const NEXT_POSITIONS = `(
  select json_object_agg(list, next) from (
    select 'option' as list, max(position) + 1 as next from product_option
    union all select 'attribute', max(position) + 1 from product_attribute
    union all select 'taxon', max(position) + 1 from taxon where parent_id is not distinct from $2::bigint
    union all select 'below ' || code, (select max(position) + 1 from taxon child where parent_id = taxon.id) from taxon
    union all select 'in ' || code, (select max(position) + 1 from product_taxon where taxon_id = taxon.id) from taxon
  ) lists)`;

const LOAD = `select
  ${terms('product_option', 'name', `''`)} as options,
  ${terms('product_option_value', 'value', '(select code from product_option where id = option_id)')} as values,
  ${terms('product_attribute', 'name', `case when storage_type = 'text' then '' end`)} as attributes,
  ${terms('taxon', 'name', `case when term.id is distinct from $2::bigint then '' end`, 'parent_id is not distinct from $2::bigint')} as taxons,
  ${terms('taxon', 'name', '(select code from taxon where id = term.parent_id)')} as subtaxons,
  array(select slug::text from taxon_translation where locale = $1) as slugs,
  array(select id::text from product_attribute where translatable) as translatable,
  ${NEXT_POSITIONS} as positions`;

type Loaded = Record<'options' | 'values' | 'attributes' | 'taxons' | 'subtaxons', StoredTerm[]> &
  Record<'slugs' | 'translatable', string[]> & { positions: Record<string, number | null> };

/** What products share: options and their values, attributes and taxons. Each is created when it is first named. */
export class Vocabulary {
  private readonly options: Terms<ProductOption>;
  private readonly values: Terms<ProductOptionValue>;
  private readonly attributes: Terms<ProductAttribute>;
  private readonly taxons: Terms<Taxon>;
  private readonly subtaxons: Terms<Taxon>;
  private readonly slugs: Set<string>;

  private constructor(
    private readonly loaded: Loaded,
    private readonly channel: SalesChannel,
    private readonly edits: Edits,
  ) {
    this.options = new Terms(loaded.options);
    this.values = new Terms(loaded.values);
    this.attributes = new Terms(loaded.attributes);
    this.taxons = new Terms(loaded.taxons);
    this.subtaxons = new Terms(loaded.subtaxons);
    this.slugs = new Set(loaded.slugs);
  }

  static async load(db: Queryable, channel: SalesChannel, edits: Edits): Promise<Vocabulary> {
    const [loaded] = await db.query<Loaded>(LOAD, [channel.locale, channel.menuTaxon?.id]);
    return new Vocabulary(loaded, channel, edits);
  }

  option(name: string): ProductOption {
    return this.options.find(name, (code) => {
      const translatable = this.edits.add(ProductOption, { code, position: this.next('option') });
      this.edits.add(ProductOptionTranslation, { translatable, locale: this.channel.locale, name });
      return translatable;
    });
  }

  value(option: ProductOption, value: string): ProductOptionValue {
    const create = (code: string): ProductOptionValue => {
      const translatable = this.edits.add(ProductOptionValue, { code, option });
      this.edits.add(ProductOptionValueTranslation, { translatable, locale: this.channel.locale, value });
      return translatable;
    };
    return this.values.find(value, create, option.code);
  }

  hasAttribute(name: string): boolean {
    return this.attributes.has(name);
  }

  /** With the locale that its values are written in. */
  attribute(name: string): { attribute: ProductAttribute; localeCode: string | null } {
    const { locale } = this.channel;
    const attribute = this.attributes.find(name, (code) => {
      const position = this.next('attribute');
      const translatable = this.edits.add(ProductAttribute, { code, translatable: false, position });
      this.edits.add(ProductAttributeTranslation, { translatable, locale, name });
      return translatable;
    });
    return { attribute, localeCode: this.loaded.translatable.includes(String(attribute.id)) ? locale : null };
  }

  /** The first name finds a taxon anywhere, though one right under the menu first. Each further name is a child. */
  taxon([first, ...below]: readonly string[]): Taxon {
    const menu = this.channel.menuTaxon as Taxon | null;
    return below.reduce(
      (parent, name) =>
        this.subtaxons.find(name, (code) => this.addTaxon(code, name, parent, `below ${parent.code}`), parent.code),
      this.taxons.find(first, (code) => this.addTaxon(code, first, menu, 'taxon')),
    );
  }

  /** Puts the product last in the taxon. */
  classify(product: Product, taxon: Taxon): void {
    this.edits.add(ProductTaxon, { product, taxon, position: this.next(`in ${taxon.code}`) });
  }

  private addTaxon(code: string, name: string, parent: Taxon | null, siblings: string): Taxon {
    const translatable = this.edits.add(Taxon, { code, parent, position: this.next(siblings) });
    let slug = code.replace(/_+/g, '-');
    while (this.slugs.has(slug)) slug = `${slug}-${digestOf(slug)}`;
    this.slugs.add(slug);
    this.edits.add(TaxonTranslation, { translatable, locale: this.channel.locale, name, slug });
    return translatable;
  }

  private next(list: string): number {
    const { positions } = this.loaded;
    const position = positions[list] ?? 0;
    positions[list] = position + 1;
    return position;
  }
}
