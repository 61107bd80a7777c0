import { badRequest, type Filter, listParameter, relatedTo } from '#lib/api';

const NAME = 'optionValues';

/** Each value adds a condition to the statement. */
const MAX_VALUES = 20;

/** `?optionValues[]=<IRI>&optionValues[]=<IRI>`: the variants that have all of these values. */
export function optionValuesFilter(id: string): Filter {
  return {
    id,
    parameters: [{ name: NAME, property: NAME }, listParameter(NAME)],
    apply(query) {
      const iris = new Set(query.values(NAME));
      if (iris.size > MAX_VALUES) throw badRequest(`${NAME}: name at most ${MAX_VALUES} values.`);
      for (const iri of iris) query.where(relatedTo(query, NAME, [iri]));
    },
  };
}
