/** A query for the ids of the taxons that the query `roots` gives, and of all below them. */
export const taxonsBelow = (roots: string): string => `with recursive subtree (id) as (
  ${roots} union select child.id from taxon child join subtree on child.parent_id = subtree.id)
  select id from subtree`;

/** A query for the ids of the taxon whose id is the statement's first value, and of all below it. */
export const SUBTREE = taxonsBelow('select $1::bigint');
