import { Table, TableBody, TableCell, type TableCellProps, TableHead, TableRow } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';

interface Props<Row> {
  of: readonly Row[];
  /** Cells by their heading. All but the first `text` columns are figures, and stand to the right. */
  columns: Record<string, (row: Row) => ReactNode>;
  text?: number;
}

export function Rows<Row>({ of, columns, text = 1 }: Props<Row>): ReactElement {
  const cell = (index: number): TableCellProps =>
    index < text
      ? { sx: { px: 1, overflowWrap: 'break-word' } }
      : { align: 'right', sx: { px: 1, whiteSpace: 'nowrap' } };
  return (
    <Table size="small">
      <TableHead>
        <TableRow>
          {Object.keys(columns).map((heading, index) => (
            <TableCell key={heading} {...cell(index)}>
              {heading}
            </TableCell>
          ))}
        </TableRow>
      </TableHead>
      <TableBody>
        {of.map((row, position) => (
          <TableRow key={position}>
            {Object.entries(columns).map(([heading, render], index) => (
              <TableCell key={heading} {...cell(index)}>
                {render(row)}
              </TableCell>
            ))}
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
