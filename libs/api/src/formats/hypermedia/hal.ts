import type { RequestContext } from '../../context/context.js';
import type { Entity } from '../../model/entity.js';
import type { Document } from '../../plan/serializer.js';
import { pageLinksOf } from '../../read/page-links.js';
import type { Format } from '../format.js';
import { plain } from '../plain.js';
import { type Parts, partsOf } from './parts.js';
import { halSchema } from './schemas.js';

interface Link {
  readonly href: string;
  readonly name?: string;
}

export const hal: Format = {
  ...plain,
  mediaType: 'application/hal+json',
  hasEnvelope: true,
  schema: halSchema,

  item(entity, context) {
    const parts = partsOfRow(entity, context);
    return resourceOf(parts, linkTo(parts.iri ?? context.request.url));
  },

  list(page, context) {
    const { self, first, last, previous, next, total } = pageLinksOf(page, context);
    const rows = page.items.map((entity) => partsOfRow(entity, context));
    const item = rows.flatMap(({ iri }) => linkTo(iri) ?? []);
    const embeds = rows.length > 0 && !context.operation.iriOnly;
    return {
      _links: {
        self: linkTo(self),
        first: linkTo(first),
        last: linkTo(last),
        prev: linkTo(previous),
        next: linkTo(next),
        item: item.length > 0 ? item : undefined,
      },
      totalItems: total,
      itemsPerPage: page.paging?.size,
      ...page.extras,
      _embedded: embeds ? { item: rows.map((parts) => resourceOf(parts, linkTo(parts.iri))) } : undefined,
    };
  },
};

const linkTo = (href: string | undefined): Link | undefined => (href === undefined ? undefined : { href });

const partsOfRow = (entity: Entity, context: RequestContext): Parts =>
  partsOf(context.plan.linked(entity, context, {}), context.plan.view, context.section);

function resourceOf({ attributes, relations }: Parts, self: Link | undefined): Document {
  const links: Document = { self };
  const embedded: Document = {};
  for (const { field, targets } of relations) {
    if (targets.length === 0) continue;
    const shaped = (values: unknown[]): unknown => (field.relation!.many ? values : values[0]);
    const linked = targets.map(({ iri, key }) => ({ href: iri, name: key }));
    const resources = targets.flatMap((each, index) => (each.embedded ? resourceOf(each.embedded, linked[index]) : []));
    links[field.name] = shaped(linked);
    if (resources.length > 0) embedded[field.name] = shaped(resources);
  }
  return { _links: links, ...(Object.keys(embedded).length > 0 && { _embedded: embedded }), ...attributes };
}
