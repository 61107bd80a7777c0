import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Result } from '#lib/client';
import { useMoney, useShop } from '../layout/shop.js';
import { useSearch } from './use-search.js';

type Counts = NonNullable<Result<'cartwright_api_shop_search_get'>['facets']>;

const FILTERS = ['taxon', 'option', 'attribute', 'price', 'inStock'];

/** `taxon` is that of the page. Its children are offered, or else the shop's menu. */
export function Facets({ counts, taxon }: { counts: Counts; taxon?: string }): ReactNode {
  const money = useMoney();
  const { menu } = useShop();
  const [search] = useSearch();
  const unfiltered = new URLSearchParams([...search].filter(([name]) => name === 'q' || name === 'sort'));
  const taxons = counts.taxons.filter(({ code, parent }) =>
    taxon ? parent === taxon : menu.some((entry) => entry.code === code),
  );

  return (
    <details className="facets" open={matchMedia('(min-width: 48rem)').matches}>
      <summary>Filters</summary>
      <Facet legend="Category" parameter="taxon" values={taxons} />
      {counts.options.map(({ code, name, values }) => (
        <Facet key={code} legend={name ?? code} parameter="option" values={values} />
      ))}
      {counts.attributes.map(({ code, name, values }) => (
        <Facet
          key={code}
          legend={name ?? code}
          parameter="attribute"
          values={values.map((each) => ({ ...each, code: `${code}:${each.value}` }))}
        />
      ))}
      <Facet
        legend="Price"
        parameter="price"
        single
        values={counts.price.ranges.map(({ min, max, count }) => ({
          code: `${min}-${max}`,
          name: `${money(min)} – ${money(max)}`,
          count,
        }))}
      />
      <Facet
        legend="Availability"
        parameter="inStock"
        values={[{ code: 'true', name: 'In stock', count: counts.stock.inStock }]}
      />
      {FILTERS.some((name) => search.has(name)) && <Link to={`?${unfiltered}`}>Clear filters</Link>}
    </details>
  );
}

interface FacetProps {
  legend: string;
  parameter: string;
  values: { code: string; name: string | null; count: number }[];
  /** Choosing a value drops the one before. */
  single?: boolean;
}

function Facet({ legend, parameter, values, single }: FacetProps) {
  const [search, changeSearch] = useSearch();
  if (values.length === 0) return null;

  const toggle = (code: string) =>
    changeSearch((changed) => {
      if (changed.has(parameter, code)) changed.delete(parameter, code);
      else if (single) changed.set(parameter, code);
      else changed.append(parameter, code);
    });
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div>
        {values.map(({ code, name, count }) => (
          <label key={code}>
            <input type="checkbox" checked={search.has(parameter, code)} onChange={() => toggle(code)} />
            <span>{name ?? code}</span> <small>{count}</small>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
