import { checkObject } from '../access/access.js';
import type { RequestContext } from '../context/context.js';
import { notFound } from '../errors/api-error.js';
import { Page, requestedPaging } from '../read/page.js';

type Provided<T> = T | readonly T[] | Page<T> | null | undefined;

/**
 * Gives what an operation's URL names: an item, or for a list a `Page` or all the rows, which are then paged.
 * Nothing is a 404.
 */
export type Provider<T = unknown> = (
  context: RequestContext,
  builtIn: () => Promise<Provided<T>>,
) => Provided<T> | Promise<Provided<T>>;

/** Stores or deletes `data`, which has been validated. What it returns, if anything, is sent in its place. */
export type Processor<T = never> = (data: T, context: RequestContext, builtIn: () => Promise<unknown>) => unknown;

/** The stage "read", around the operation's own way to do it. */
export async function provide(context: RequestContext, builtIn: () => Promise<unknown>): Promise<unknown> {
  const { provider, lifecycle } = context.operation;
  return lifecycle.around('read', undefined, context, async () => {
    const found = await (provider ? provider(context, builtIn) : builtIn());
    if (found == null) throw notFound();
    checkObject(context, found);
    return provider && Array.isArray(found) && context.operation.kind === 'list' ? pageOf(found, context) : found;
  });
}

function pageOf(rows: readonly unknown[], context: RequestContext): Page<unknown> {
  const paging = requestedPaging(context);
  return new Page(paging ? rows.slice(paging.offset, paging.offset + paging.size) : rows, rows.length, paging);
}

/** The stage "write", around the operation's own way to do it. */
export function process(context: RequestContext, data: unknown, builtIn: () => Promise<unknown>): unknown {
  const { processor, lifecycle } = context.operation;
  return lifecycle.around('write', data, context, () =>
    processor ? processor(data as never, context, builtIn) : builtIn(),
  );
}
