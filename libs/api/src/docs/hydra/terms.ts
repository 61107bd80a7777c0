import type { FieldModel, ResourceModel } from '../../model/resource-model.js';

export const link = (id: string): object => ({ '@id': id, '@type': '@id' });

/** Whether any operation can send or take it. */
export const isExposed = ({ groups, readable, writable }: FieldModel): boolean =>
  groups.length > 0 && (readable !== false || writable !== false);

/** The terms of a resource's JSON-LD context: its class, and each field under every name that it has. */
export function termsOf(model: ResourceModel, above: readonly ResourceModel[] = []): Record<string, unknown> {
  const { shortName, equivalentClass } = model;
  const terms: Record<string, unknown> = equivalentClass ? { [shortName]: equivalentClass } : {};
  for (const field of model.fields.filter(isExposed)) {
    for (const name of [field.name, ...Object.values(field.names ?? {})]) {
      const id = field.iri ?? `${shortName}/${name}`;
      const target = field.relation?.target;
      terms[name] = target ? { ...link(id), ...scopedContext(target, [...above, model]) } : id;
    }
  }
  return terms;
}

/**
 * Only the root of a response has a context. What it embeds gets its terms from the field that leads to it, if it
 * uses a vocabulary. Below the first level that is done only for objects that have no IRI, and so no context, of their own.
 */
function scopedContext(target: ResourceModel, above: readonly ResourceModel[]): object {
  const usesVocabulary = target.equivalentClass !== undefined || target.fields.some(({ iri }) => iri);
  const isNear = above.length === 1 || Object.keys(target.iri).length === 0;
  return usesVocabulary && isNear && !above.includes(target) ? { '@context': termsOf(target, above) } : {};
}
