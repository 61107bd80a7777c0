import type { FastifyReply } from 'fastify';
import { badRequest, type Call, type OperationModel } from '#lib/api';
import type { SectionApi } from '../schema/section-api.js';
import { connectionOf, type Loaded, type Row } from './connection.js';
import { needsTotal, pageAround, type Slice, type SliceArguments, sliceOf } from './slices.js';

/** Reads a connection at the root, as one page of the operation's list. */
export async function readList(
  { runner, settings }: SectionApi,
  operation: OperationModel,
  call: Call,
  given: SliceArguments,
  reply: FastifyReply,
): Promise<Row> {
  const { enabled, itemsPerPage, maximumItemsPerPage, clientItemsPerPage, ...names } = operation.paging;
  const largest = Math.min(settings.limits.pageSize, maximumItemsPerPage);
  const fixed = Math.min(itemsPerPage, largest);
  const pageSizes = clientItemsPerPage ? { least: 0, most: largest } : { least: fixed, most: fixed };
  const sizes = enabled ? { usual: fixed, most: pageSizes.most } : { usual: Infinity, most: Infinity };

  async function load(slice: Slice): Promise<Loaded & { document: Row }> {
    const query = new URLSearchParams(call.query);
    // A list that is not paged may still come in pages when it is very long.
    if (enabled || !operation.strictParameters) {
      const { page, size } = pageAround(slice, pageSizes, given.last != null);
      query.set(names.pageParameter, String(page));
      if (clientItemsPerPage) query.set(names.itemsPerPageParameter, String(size));
    }
    const outcome = await runner.run(operation, { ...call, query }, reply);
    const document = outcome.document as Row;
    const members = (Array.isArray(document) ? document : document['hydra:member']) as unknown[];
    const { total = members.length, paging } = outcome.page ?? {};
    const continues = members.length === paging?.size;
    return { document, members, continues, offset: paging?.offset ?? 0, total: paging?.isPartial ? undefined : total };
  }

  let slice = sliceOf(given, sizes, needsTotal(given) ? 0 : Infinity);
  if (needsTotal(given)) {
    const { total } = await load({ start: 0, end: 0 });
    if (total === undefined) throw badRequest('This list is not counted, so "last" needs "before".');
    slice = sliceOf(given, sizes, total);
  }
  let loaded = await load(slice);
  // A cursor beyond the end, as after a deletion, leaves the last rows to be found from the total.
  if (given.last != null && loaded.total !== undefined && slice.end > Math.max(loaded.total, 1)) {
    slice = sliceOf(given, sizes, loaded.total);
    loaded = await load(slice);
  }
  return { ...loaded.document, ...connectionOf(loaded, slice) };
}
