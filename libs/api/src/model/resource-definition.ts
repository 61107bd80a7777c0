import type { ApiConfig } from '../config/api-config.js';
import type { FieldOptions } from '../declare/field.js';
import { EVERYWHERE } from '../declare/groups.js';
import type { Normalizer } from '../declare/normalizer.js';
import { iriPerSection, type Visibility } from '../declare/resource.js';
import type { Class, PerSection, Section } from '../declare/types.js';
import type { FieldDraft, ResourceDraft } from './drafts.js';
import type { OperationDefinition } from './operation-definition.js';

export interface FieldDefinition extends FieldOptions {
  name: string;
  groups: readonly string[];
  /** The normalizer that writes it. */
  addedBy?: Normalizer;
}

/** A resource with its defaults filled in, and with code in place of names. */
export interface ResourceDefinition {
  /** Of its rows. */
  readonly class: Class;
  /** Differs from `class` for a resource that is backed by another's entity. */
  readonly declaredBy: Class;
  readonly shortName: string;
  readonly description?: string;
  readonly types: readonly string[];
  readonly equivalentClass?: string;
  readonly iri: PerSection<string>;
  readonly visibility: Record<Section, Visibility[]>;
  readonly fields: Record<string, FieldDefinition>;
  readonly normalizers: readonly Normalizer[];
  /** Plain CRUD reads or writes it, so that groups decide on its fields even if it has no table. */
  readonly isPublished: boolean;
}

export interface ResourceSources {
  readonly draft: ResourceDraft;
  /** As the decorators have it. */
  readonly declared: ResourceDraft;
  readonly backing: ResourceDefinition | undefined;
  /** The operations without a controller that send it. */
  readonly published: readonly OperationDefinition[];
  readonly hasTable: boolean;
  readonly config: ApiConfig;
}

const withoutNulls = <T extends object>(settings: T): T =>
  Object.fromEntries(Object.entries(settings).filter(([key, value]) => value !== null || key === 'initial')) as T;

export function defineResource(sources: ResourceSources): ResourceDefinition {
  const { declared, backing, published, config } = sources;
  const draft = withoutNulls(sources.draft);
  const normalizers = (draft.normalizers ?? [])
    .map((normalizer) => config.resolve('normalizer', normalizer))
    .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
  const rulesIn = (section: Section): Visibility[] => [
    ...(backing?.visibility[section] ?? []),
    ...[draft.visibility?.[section] ?? []].flat(),
  ];
  const iri = withoutNulls(iriPerSection(draft.iri) ?? {});
  return {
    class: backing?.class ?? declared.class,
    declaredBy: declared.class,
    shortName: draft.shortName ?? declared.shortName,
    description: draft.description,
    types: draft.types ?? [],
    equivalentClass: draft.equivalentClass,
    iri: { ...backing?.iri, ...iri },
    visibility: { shop: rulesIn('shop'), admin: rulesIn('admin') },
    fields: { ...defineFields(sources), ...addedFields(normalizers) },
    normalizers,
    isPublished: published.length > 0,
  };
}

function defineFields({
  draft,
  declared,
  backing,
  published,
  hasTable,
}: ResourceSources): Record<string, FieldDefinition> {
  // The server's own code loads fields too, so one that configuration has unset is only no longer shown.
  const hidden = (fields: Record<string, FieldDraft>): [string, FieldDefinition][] =>
    Object.entries(fields).map(([property, field]) => [property, { ...field, name: property, names: {}, groups: [] }]);
  const inherited = Object.entries(backing?.fields ?? {}).filter(([, { addedBy }]) => !addedBy);
  const fields = Object.fromEntries(hidden(Object.fromEntries(inherited)));
  for (const [property, field] of hidden(declared.fields)) {
    // A view's field that has a source of its own only shares a name with the entity's, and takes over just its rule.
    const isOwn = (field.get ?? field.sql ?? field.via) !== undefined;
    fields[property] = { ...(isOwn ? { security: fields[property]?.security } : fields[property]), ...field };
  }

  const isUngrouped = Object.values(draft.fields).every(({ groups }) => !groups?.some((group) => group !== EVERYWHERE));
  // A plain object that says nothing of groups is sent whole, wherever a field holds it.
  const isValue = !hasTable && !backing && Object.values(draft.fields).every(({ groups }) => !groups?.length);
  const ofOperations = published.flatMap(({ groups, writeGroups }) => [...groups, ...writeGroups]);
  const all = [...new Set(isValue && published.length === 0 ? [EVERYWHERE] : ofOperations)];
  for (const [property, field] of Object.entries(draft.fields)) {
    const merged = { ...fields[property], name: property, groups: [], ...withoutNulls(field) };
    fields[property] = {
      ...merged,
      groups: merged.ignore ? [] : isUngrouped ? [...merged.groups, ...all] : merged.groups,
    };
  }
  return fields;
}

function addedFields(normalizers: readonly Normalizer[]): Record<string, FieldDefinition> {
  const added = normalizers.flatMap((addedBy) =>
    Object.entries(addedBy.adds ?? {}).map(([name, options]): [string, FieldDefinition] => {
      const { groups = [EVERYWHERE], sections } = addedBy;
      return [name, { ...options, name, groups, sections, addedBy, writable: false }];
    }),
  );
  return Object.fromEntries(added);
}
