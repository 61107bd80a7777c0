import { type JsonSchema, listOf, objectOf, orNull } from '#lib/api';

const text = (description: string): JsonSchema => ({ type: 'string', description });
const cents = (description: string): JsonSchema => ({ type: 'integer', description });
const rowsWith = (properties: Record<string, JsonSchema>): JsonSchema => listOf(objectOf(properties));

const name = orNull(text("In the request's locale."));
const count: JsonSchema = { type: 'integer', description: 'How many products this choice would give.' };

export const facetsSchema: JsonSchema = {
  description: 'Each facet is counted under all filters but its own. Null with `facets=false`.',
  ...orNull(
    objectOf({
      taxons: rowsWith({
        code: text('For the parameter `taxon`.'),
        name,
        slug: name,
        parent: orNull(text('The code of the taxon above.')),
        count,
      }),
      options: rowsWith({
        code: text("The option's code."),
        name,
        values: rowsWith({ code: text('For the parameter `option`.'), name, count }),
      }),
      attributes: rowsWith({
        code: text('For the parameter `attribute`, before the colon.'),
        name,
        type: text("The attribute's type, such as `select` or `checkbox`."),
        values: rowsWith({
          value: text('For the parameter `attribute`, after the colon.'),
          name: text('The label of a choice, or else the value.'),
          count,
        }),
      }),
      price: objectOf({
        min: orNull(cents('The lowest price.')),
        max: orNull(cents('The highest price.')),
        ranges: rowsWith({ min: cents('For `price[gte]`.'), max: cents('For `price[lte]`.'), count }),
      }),
      stock: objectOf({ inStock: count, outOfStock: count }),
    }),
  ),
};
