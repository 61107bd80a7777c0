import type { ReactNode } from 'react';
import { Link, type LoaderFunctionArgs, useLoaderData } from 'react-router';
import { dataOf, type Including, type Member, type Result } from '#lib/client';
import { api } from '../api/api.js';
import { included } from '../api/relations.js';
import { Heading } from '../layout/heading.js';
import { Pager } from '../layout/pager.js';
import { Facets } from './facets.js';
import { productPath } from './paths.js';
import { Picture } from './picture.js';
import { Price } from './price.js';
import { searchQuery, SORTS } from './search-query.js';
import { useSearch } from './use-search.js';

type Hit = Including<
  Member<'cartwright_api_shop_search_get'>,
  { defaultVariant: Result<'sylius_api_shop_product_variant_get'> }
>;

interface Catalogue {
  found: Result<'cartwright_api_shop_search_get'>;
  taxon?: Result<'sylius_api_shop_taxon_get'>;
  term?: string;
}

export async function loadCatalogue({ request, params: { taxon: code } }: LoaderFunctionArgs): Promise<Catalogue> {
  const query = {
    ...searchQuery(new URL(request.url).searchParams, code),
    include: 'defaultVariant',
    imageFilter: 'sylius_shop_product_thumbnail',
  } as const;
  const [found, taxon] = await Promise.all([
    dataOf(api.GET('/api/v2/shop/search', { params: { query } })),
    code ? dataOf(api.GET('/api/v2/shop/taxons/{code}', { params: { path: { code } } })) : undefined,
  ]);
  return { found, taxon, term: query.q };
}

export function CataloguePage(): ReactNode {
  const { found, taxon, term } = useLoaderData<typeof loadCatalogue>();
  const [search, changeSearch] = useSearch();
  const total = found['hydra:totalItems'];

  return (
    <>
      <div className="toolbar">
        <Heading>{term ? `Results for “${term}”` : (taxon?.name ?? 'All products')}</Heading>
        <p role="status">{total === 1 ? '1 product' : `${total} products`}</p>
        <select
          aria-label="Sort by"
          value={search.get('sort') ?? 'relevance'}
          onChange={({ target }) => changeSearch((changed) => changed.set('sort', target.value))}
        >
          {Object.entries(SORTS).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </div>
      <div className="catalogue">
        {found.facets && <Facets counts={found.facets} taxon={taxon?.code} />}
        <div>
          {total === 0 && <p className="notice">Nothing was found. Try other words, or fewer filters.</p>}
          <ul className="tiles" aria-label="Products">
            {found['hydra:member'].map((hit) => (
              <Tile key={hit.code} hit={hit} />
            ))}
          </ul>
          <Pager view={found['hydra:view']} />
        </div>
      </div>
    </>
  );
}

function Tile({ hit: { code, name, image, minPrice, maxPrice, defaultVariant } }: { hit: Hit }) {
  const variant = included(defaultVariant);
  const before = variant?.price === minPrice ? variant.originalPrice : undefined;
  return (
    <li>
      <Link to={productPath(code)}>
        <Picture image={image} />
        <h2>{name}</h2>
      </Link>
      {minPrice !== null && <Price now={minPrice} before={before} from={minPrice !== maxPrice} />}
    </li>
  );
}
