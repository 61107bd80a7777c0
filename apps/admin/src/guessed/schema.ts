import { useIntrospect } from '@api-platform/admin';
import type { Field, Resource } from '@api-platform/api-doc-parser';
import { useResourceContext } from 'react-admin';

export type Kind = 'translations' | 'relation' | 'money' | 'moment' | 'plain' | 'json';

/** The current resource, as the Hydra documentation describes it. */
export function useSchema(): Resource {
  const name = useResourceContext();
  return useIntrospect().data!.data.resources!.find((resource) => resource.name === name)!;
}

/** The name of the listed resource that a field holds the IRIs of. */
export const targetOf = ({ reference }: Field): string | undefined =>
  typeof reference === 'object' ? reference?.name : undefined;

export function kindOf(field: Field): Kind {
  const type = /XMLSchema#(\w+)$/.exec(field.range ?? '')?.[1];
  if (field.name === 'translations') return 'translations';
  if (targetOf(field)) return 'relation';
  // Hydra has no range for money, so it is known by its name.
  if (type === 'integer' && /(^(amount|total|price)|Amount|Total|Price)$/.test(field.name)) return 'money';
  if (type === 'dateTime') return 'moment';
  return type ? 'plain' : 'json';
}
