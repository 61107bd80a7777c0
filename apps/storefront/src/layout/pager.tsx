import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';

export function pageOf(search: URLSearchParams): number {
  const page = Number(search.get('page'));
  return Number.isSafeInteger(page) && page > 0 ? page : 1;
}

export function Pager({ view }: { view?: { 'hydra:previous'?: string; 'hydra:next'?: string } }): ReactNode {
  const [search] = useSearchParams();
  const page = pageOf(search);
  if (!view?.['hydra:previous'] && !view?.['hydra:next']) return null;

  const linkTo = (page: number) => {
    const changed = new URLSearchParams(search);
    changed.set('page', String(page));
    return `?${changed}`;
  };
  return (
    <nav className="pager" aria-label="Pages">
      {view['hydra:previous'] && <Link to={linkTo(page - 1)}>Previous</Link>}
      <span>Page {page}</span>
      {view['hydra:next'] && <Link to={linkTo(page + 1)}>Next</Link>}
    </nav>
  );
}
