import type { ReactNode } from 'react';
import { Link, useRouteError } from 'react-router';
import { ApiFailure } from '#lib/client';
import { Heading } from './heading.js';

export function ErrorPage(): ReactNode {
  const error = useRouteError();
  if (error instanceof ApiFailure && error.status === 404) return <NotFoundPage />;
  return (
    <div className="narrow">
      <Heading>Something went wrong</Heading>
      <p>{error instanceof ApiFailure ? error.message : 'The shop could not be reached.'}</p>
      <button onClick={() => location.reload()}>Try again</button>
    </div>
  );
}

export function NotFoundPage(): ReactNode {
  return (
    <div className="narrow">
      <Heading>Page not found</Heading>
      <p>There is nothing at this address, or it is no longer on sale.</p>
      <Link className="button" to="/">
        See all products
      </Link>
    </div>
  );
}
