import { HooksFor, type ResourceHooks, type Violation, violation, type Write } from '#lib/api';
import { type Configuration, isLocaleCode, UNKNOWN_LOCALE } from '#lib/channels';
import { Product } from '../product/product.entity.js';
import { attributeTypes, settingsOf } from './attribute-types.js';
import type { ProductAttributeValue } from './product-attribute-value.entity.js';

/** The lock keeps a choice from being removed before the value that names it is committed. */
const CONFIGURATIONS =
  'select id, configuration from product_attribute where id = any($1::bigint[]) order by id for share';

/** Values are written through their product, and checked together. */
@HooksFor(Product)
export class ProductAttributeValueHooks implements ResourceHooks<Product> {
  async validate(product: Product, write: Write): Promise<Violation[]> {
    const { attributes } = product;
    if (attributes.length === 0 || write.before(product)?.attributes === attributes) return [];
    const ids = attributes.map((entry) => attributeIdOf(entry));
    const rows = await write.tx.query<{ id: number; configuration: Configuration }>(CONFIGURATIONS, [ids]);
    const configurations = new Map<unknown, Configuration>(rows.map(({ id, configuration }) => [id, configuration]));
    const slots = attributes.map(({ localeCode }, index) => `${ids[index]} ${localeCode}`);
    return attributes.flatMap((entry, index) => {
      const configuration = configurations.get(ids[index]);
      if (!configuration) return [];
      const problems = {
        attribute:
          slots.indexOf(slots[index]) < index && 'The product has a value for this attribute and locale already.',
        localeCode: entry.localeCode !== null && !isLocaleCode(entry.localeCode) && UNKNOWN_LOCALE,
        value: settleValue(entry, configuration),
      };
      return Object.entries(problems).flatMap(([field, problem]) =>
        problem ? [violation(`attributes[${index}].${field}`, problem)] : [],
      );
    });
  }
}

const attributeIdOf = ({ attribute }: { attribute: { id: number } | null }): number | undefined => attribute?.id;

/** Puts the value in its stored form, or says why it does not fit its attribute. */
function settleValue(entry: ProductAttributeValue, configuration: Configuration): string | undefined {
  const type = attributeTypes.get(entry.attribute.type);
  if (!type || entry.value === null) return undefined;
  const settings = settingsOf(configuration);
  const stored = type.stored(entry.value, settings);
  if (stored === undefined) return `Give ${type.expected}.`;
  entry.value = stored;
  return type.problemWith?.(stored as never, settings);
}
