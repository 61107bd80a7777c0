import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { Link, useCreatePath, useResourceDefinition } from 'react-admin';
import { may } from '../api/permissions.js';

/** Leads to a row's form, or to its page if it has no form. */
export function RowLink({
  resource,
  iri,
  children,
}: {
  resource: string;
  iri: string;
  children: ReactNode;
}): ReactElement {
  // `hasEdit` is true of every resource until one of its screens has been opened.
  const { options } = useResourceDefinition<{ hasForm?: boolean }>({ resource });
  const to = useCreatePath()({ resource, id: iri, type: options?.hasForm && may('write', resource) ? 'edit' : 'show' });
  return may('read', resource) ? (
    <Link to={to} onClick={(event: MouseEvent) => event.stopPropagation()}>
      {children}
    </Link>
  ) : (
    <>{children}</>
  );
}
