import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
import type { EntityMetadata } from 'typeorm';
import { declaredController, declaredOperations, type OperationKind } from '../declare/controllers.js';
import { declaredFields, type FieldOptions } from '../declare/field.js';
import { groupsOf } from '../declare/groups.js';
import type { OperationOptions } from '../declare/operation.js';
import { declaredResource, type Visibility } from '../declare/resource.js';
import { type Class, type PerSection, type Section, sections } from '../declare/types.js';

// Definitions are what the decorators say, as plain data with the defaults filled in. They may still be changed;
// the models that are compiled from them may not.

export interface FieldDefinition extends FieldOptions {
  name: string;
  groups: readonly string[];
}

export interface ResourceDefinition {
  readonly class: Class;
  shortName: string;
  description?: string;
  iri: PerSection<string>;
  visibility: Record<Section, Visibility[]>;
  fields: Record<string, FieldDefinition>;
}

export interface OperationDefinition extends OperationOptions {
  name: string;
  kind: OperationKind;
  section: Section;
  path: string;
  resource: Class;
  access: 'public' | 'signed-in';
  status: number;
  groups: readonly string[];
  writeGroups: readonly string[];
  readonly controller: object;
  readonly handler: string | undefined;
}

export function defineResource(target: Class, entity: EntityMetadata | undefined): ResourceDefinition {
  const definition: ResourceDefinition = {
    class: target,
    shortName: target.name,
    iri: {},
    visibility: { shop: [], admin: [] },
    fields: defineFields(target, entity),
  };
  for (const { iri, visibility, ...rest } of declaredResource(target)) {
    Object.assign(definition, rest);
    Object.assign(definition.iri, typeof iri === 'string' ? { shop: iri, admin: iri } : iri);
    for (const section of sections) {
      if (visibility?.[section]) definition.visibility[section].push(visibility[section]);
    }
  }
  return definition;
}

function defineFields(target: Class, entity: EntityMetadata | undefined): Record<string, FieldDefinition> {
  const declared = declaredFields(target);
  const properties = new Set([
    ...defaultMetadataStorage.getExposedMetadatas(target).flatMap(({ propertyName }) => propertyName ?? []),
    ...[...(entity?.columns ?? []), ...(entity?.relations ?? [])].map(({ propertyName }) => propertyName),
    ...declared.keys(),
  ]);
  const fields: Record<string, FieldDefinition> = {};
  for (const property of properties) {
    const exposed = defaultMetadataStorage.findExposeMetadata(target, property)?.options;
    fields[property] = { ...declared.get(property), name: exposed?.name ?? property, groups: exposed?.groups ?? [] };
  }
  return fields;
}

export const snakeCase = (name: string): string => name.replace(/(?<=[a-z0-9])(?=[A-Z])/g, '_').toLowerCase();

const DEFAULT_STATUS: Partial<Record<OperationKind, number>> = { post: 201, delete: 204 };

export function defineOperations(controller: object): OperationDefinition[] {
  const declared = declaredController(controller.constructor);
  if (!declared) return [];
  const { section, defaults } = declared;
  return declaredOperations(controller.constructor).map(({ kind, path, options, handler }) => {
    const resource = options.resource ?? declared.resource;
    const groups = groupsOf(snakeCase(resource.name))[section];
    const subject = declared.name ?? snakeCase(resource.name);
    return {
      name: `sylius_api_${section}_${subject}_${kind === 'list' ? 'get_collection' : kind}`,
      access: section === 'shop' ? 'public' : 'signed-in',
      status: DEFAULT_STATUS[kind] ?? 200,
      groups: kind === 'list' ? groups.index : groups.show,
      writeGroups: kind === 'post' ? groups.create : kind === 'put' ? groups.update : [],
      ...defaults,
      ...options,
      ...{ kind, section, path, resource, controller, handler },
    };
  });
}
