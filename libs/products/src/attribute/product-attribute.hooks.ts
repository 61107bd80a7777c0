import { asRecord, HooksFor, refused, type ResourceHooks, type Violation, violation, type Write } from '#lib/api';
import { attributeTypes, choicesOf, settingsOf } from './attribute-types.js';
import { ProductAttribute } from './product-attribute.entity.js';

const FIRST_USE = `
  select product.code from product_attribute_value join product on product.id = product_id
  where attribute_id = $1 and ($2::text[] is null or value ?| $2) limit 1`;

@HooksFor(ProductAttribute)
export class ProductAttributeHooks implements ResourceHooks<ProductAttribute> {
  prepare(attribute: ProductAttribute): void {
    attribute.storageType = attributeTypes.get(attribute.type)?.storageType ?? attribute.storageType;
  }

  validate({ type, configuration }: ProductAttribute): Violation[] {
    const settings = asRecord(configuration);
    if (!settings) return [violation('configuration', 'Give an object.')];
    const problem = attributeTypes.get(type)?.problemWithSettings?.(settings);
    return problem ? [violation('', `In "configuration", ${problem}`)] : [];
  }

  async beforeSave(attribute: ProductAttribute, write: Write): Promise<void> {
    const before = write.before(attribute);
    if (!before || attribute.type !== 'select') return;
    const kept = choicesOf(settingsOf(attribute.configuration));
    const dropped = [...choicesOf(settingsOf(before.configuration)).keys()].filter((key) => !kept.has(key));
    const product = await this.firstUser(attribute, dropped, write);
    if (product) throw refused(`A choice cannot be removed while the product "${product}" has it.`);
  }

  async beforeDelete(attribute: ProductAttribute, write: Write): Promise<void> {
    const product = await this.firstUser(attribute, null, write);
    if (product) throw refused(`This attribute cannot be deleted while the product "${product}" has a value for it.`);
  }

  private async firstUser({ id }: ProductAttribute, keys: string[] | null, { tx }: Write): Promise<string | undefined> {
    return (await tx.query<{ code: string }>(FIRST_USE, [id, keys])).at(0)?.code;
  }
}
