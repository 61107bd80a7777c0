import { Alert, LinearProgress, Pagination } from '@mui/material';
import { type ReactElement, type ReactNode, useState } from 'react';
import { type Page, pageUrl, useRead } from '../api/use-read.js';
import { Note } from './panel.js';

const PER_PAGE = 10;

interface Props<Member> {
  url: string;
  empty: string;
  children: (members: Member[]) => ReactNode;
}

/** A collection inside a panel. */
export function Paged<Member>({ url, empty, children }: Props<Member>): ReactElement {
  const [page, setPage] = useState(1);
  const { data, error } = useRead<Page<Member>>(pageUrl(url, PER_PAGE, page));
  if (error) return <Alert severity="error">{error.message}</Alert>;
  if (!data) return <LinearProgress />;
  const pages = Math.max(page, Math.ceil(data['hydra:totalItems'] / PER_PAGE));
  return (
    <>
      {data['hydra:member'].length > 0 ? children(data['hydra:member']) : <Note>{empty}</Note>}
      {pages > 1 && (
        <Pagination size="small" count={pages} page={page} onChange={(_event, to) => setPage(to)} sx={{ mt: 1 }} />
      )}
    </>
  );
}
