import { type Filter, IRI, type ListQuery, matchesIri, orderParameter, searchFilter } from '#lib/api';
import { taxonsBelow } from '../taxon/taxon-tree.js';

const TAXON_CODE = 'productTaxons.taxon.code';

/** `taxons` is a query for ids. A product that is in several of them takes its first place. */
function sortByPositionIn(query: ListQuery, taxons: () => string): void {
  query.sortByDefault(
    () => `(select min(position) from product_taxon
      where product_id = ${query.row}.id and taxon_id = any(array(${taxons()})))`,
  );
}

/** By name, or by the codes of taxons that hold the product directly, which also gives their order. */
export function shopSearchFilter(id: string): Filter {
  const search = searchFilter(id, { 'translations.name': 'partial', [TAXON_CODE]: 'exact' });
  return {
    ...search,
    apply(query) {
      search.apply(query);
      const codes = query.values(TAXON_CODE);
      if (codes.length === 0) return;
      sortByPositionIn(query, () => `select id from taxon where code = any(${query.sql.bind(codes, 'text[]')})`);
    },
  };
}

/** `?taxon=<IRI>`: the products of a taxon and of all below it, in their order there. */
export function taxonFilter(id: string): Filter {
  const description = 'The IRI of a taxon. Products of the taxons below it are listed too.';
  return {
    id,
    parameters: [{ name: 'taxon', description, schema: IRI }],
    apply(query) {
      const { row, sql, model } = query;
      const iri = query.value('taxon');
      if (iri === undefined) return;
      const root = sql.alias(model.relation('mainTaxon').target);
      const taxons = taxonsBelow(`select ${root}.id from taxon ${root} where ${matchesIri(root, iri, sql)}`);
      query.where(`${row}.id in (select product_id from product_taxon where taxon_id = any(array(${taxons})))`);
      sortByPositionIn(query, () => taxons);
    },
  };
}

/** `?order[price]=asc`, by the default variant's price in the current channel. Products without one are left out. */
export function priceOrderFilter(id: string): Filter {
  const parameter = orderParameter('price');
  return {
    id,
    parameters: [parameter],
    apply(query) {
      query.sortBy(parameter.name, () => {
        const price = query.sql.value(query.row, 'defaultVariant.pricing.price');
        query.where(`${price} is not null`);
        return price;
      });
    },
  };
}
