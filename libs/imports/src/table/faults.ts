import { UserError } from '#lib/settings';

const SHOWN_LENGTH = 60;

export interface Fault {
  readonly row: number | null;
  /** The heading, as the file has it. */
  readonly column: string | null;
  readonly cause: string;
}

/** Mistakes in a table, one on each line of the message. */
export class TableError extends UserError {
  constructor(readonly faults: readonly Fault[]) {
    super(faults.map(lineOf).join('\n'));
  }
}

/** A user's text inside a message: short, and on one line. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text);

export const faultAt = (row: number, cause: string, heading?: string): UserError =>
  new TableError([{ row, column: heading ?? null, cause }]);

export const faultsOf = (error: UserError): readonly Fault[] =>
  error instanceof TableError ? error.faults : [{ row: null, column: null, cause: error.message }];

function lineOf({ row, column, cause }: Fault): string {
  return row === null ? cause : `row ${row}${column === null ? '' : `, column ${quoted(column)}`}: ${cause}`;
}
