import { isRecord } from '#lib/api';
import { cursorOf, type Slice, type SliceArguments, sliceOf } from './slices.js';

export type Row = Readonly<Record<string, unknown>>;

/** A stretch of a list, as REST has sent it. */
export interface Loaded {
  /** Documents or IRIs. */
  readonly members: readonly unknown[];
  readonly keys?: readonly string[];
  readonly offset: number;
  /** Absent under partial pagination. */
  readonly total: number | undefined;
  /** Whether rows may follow these. */
  readonly continues: boolean;
}

/** An IRI stands for a row of which nothing else is sent. */
export const rowOf = (value: unknown): unknown => (typeof value === 'string' ? { '@id': value } : value);

export function connectionOf({ members, keys, offset, total, continues }: Loaded, slice: Slice): Row {
  const start = Math.max(slice.start, offset);
  const rows = members.slice(start - offset, Math.max(0, slice.end - offset)).map(rowOf);
  const edges = rows.map((node, index) => ({ node, cursor: cursorOf(start + index), key: keys?.[start + index] }));
  const hasNextPage = start + rows.length < (total ?? offset + members.length + Number(continues));
  const size = Number.isFinite(slice.end) ? slice.end - slice.start : members.length;
  return {
    edges,
    collection: rows,
    totalCount: total,
    pageInfo: {
      startCursor: edges.at(0)?.cursor,
      endCursor: edges.at(-1)?.cursor,
      hasNextPage,
      hasPreviousPage: start > 0 && total !== 0,
    },
    paginationInfo: {
      itemsPerPage: size,
      lastPage: total === undefined ? undefined : Math.max(1, size && Math.ceil(total / size)),
      totalCount: total,
      hasNextPage,
    },
  };
}

/** A list inside a document has come whole, so it is cut here. */
export function nestedConnection(list: unknown, given: SliceArguments): Row | null {
  if (typeof list !== 'object' || list === null) return null;
  const members = Object.values(list);
  const { length } = members;
  const keys = isRecord(list) ? Object.keys(list) : undefined;
  const slice = sliceOf(given, { usual: length, most: Infinity }, length);
  return connectionOf({ members, keys, offset: 0, total: length, continues: false }, slice);
}
