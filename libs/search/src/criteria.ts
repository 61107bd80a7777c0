import { badRequest, type Parameter, parseBoolean, parseInteger, valuesOf } from '#lib/api';

const MAX_TERM = 200;
const MAX_VALUES = 100;

/** What a shopper asks for. An empty list and a null do not narrow. */
export interface Criteria {
  readonly term: string;
  readonly taxons: readonly string[];
  readonly optionValues: readonly string[];
  /** Each is `code:value`. */
  readonly attributeValues: readonly string[];
  readonly minPrice: number | null;
  readonly maxPrice: number | null;
  readonly inStock: boolean | null;
  readonly countsFacets: boolean;
}

const several = (name: string, description: string): Parameter => ({
  name,
  property: name,
  description,
  schema: { type: 'array', items: { type: 'string' }, maxItems: MAX_VALUES },
});

const bound = (name: string, which: string): Parameter => ({
  name,
  property: 'price',
  description: `The ${which} price of a variant, in cents of the channel's base currency.`,
  schema: { type: 'integer' },
});

export const criteriaParameters: readonly Parameter[] = [
  {
    name: 'q',
    property: 'q',
    description: 'Words that must all be found; the last may be unfinished. Without any, all products are listed.',
    schema: { type: 'string', maxLength: MAX_TERM, examples: ['linen shirt'] },
  },
  several('taxon', 'Codes or IRIs of taxons. A product is in any of them, or in a taxon below.'),
  several('option', 'Codes or IRIs of option values. One variant has any of the given values of each option.'),
  several('attribute', 'Each as `code:value`, like `material:wool`. A product has any given value of each attribute.'),
  bound('price[gte]', 'lowest'),
  bound('price[lte]', 'highest'),
  {
    name: 'inStock',
    property: 'inStock',
    description: 'True asks for a variant that is in stock; false for products that are sold out altogether.',
    schema: { type: 'boolean' },
  },
  {
    name: 'facets',
    property: 'facets',
    description: 'False spares the counting, as for type-ahead.',
    schema: { type: 'boolean', default: true },
  },
];

export function criteriaOf(query: URLSearchParams): Criteria {
  const term = (valuesOf(query, 'q').at(-1) ?? '').trim();
  if ([...term].length > MAX_TERM) throw badRequest(`"q" has at most ${MAX_TERM} characters.`);
  const attributeValues = listIn(query, 'attribute');
  if (attributeValues.some((text) => !text.includes(':'))) {
    throw badRequest('"attribute" is a code and a value with a colon between them, like "material:wool".');
  }
  return {
    term,
    taxons: listIn(query, 'taxon'),
    optionValues: listIn(query, 'option'),
    attributeValues,
    minPrice: valueIn(query, 'price[gte]', parseInteger, 'a whole number of cents'),
    maxPrice: valueIn(query, 'price[lte]', parseInteger, 'a whole number of cents'),
    inStock: valueIn(query, 'inStock', parseBoolean, 'true or false'),
    countsFacets: valueIn(query, 'facets', parseBoolean, 'true or false') ?? true,
  };
}

function listIn(query: URLSearchParams, name: string): string[] {
  const values = [...new Set(valuesOf(query, name))].filter(Boolean);
  if (values.length > MAX_VALUES) throw badRequest(`"${name}" takes at most ${MAX_VALUES} values.`);
  return values;
}

function valueIn<T>(
  query: URLSearchParams,
  name: string,
  parse: (text: string) => T | undefined,
  expected: string,
): T | null {
  const text = valuesOf(query, name).at(-1);
  if (!text) return null;
  const value = parse(text);
  if (value === undefined) throw badRequest(`"${name}" is ${expected}.`);
  return value;
}
