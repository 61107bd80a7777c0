import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
import type { EntityMetadata } from 'typeorm';
import type { FieldConfig, GlobalConfig, OperationConfig } from '../config/config-types.js';
import { merge } from '../config/merge.js';
import { declaredController, declaredOperations } from '../declare/controllers.js';
import { declaredFields } from '../declare/field.js';
import { declaredResource, iriPerSection, type ResourceOptions, type Visibility } from '../declare/resource.js';
import { type Class, type PerSection, sections } from '../declare/types.js';
import { withCrud } from './crud-operations.js';
import { heldGroups, operationName, snakeCase } from './conventions.js';

// Drafts are what the decorators say, as plain data in the form of the configuration that is merged over them.

export type FieldDraft = Omit<FieldConfig, 'removeGroups'>;

export interface OperationDraft extends OperationConfig {
  path: string;
  readonly controller?: object;
  /** The controller's method that answers. */
  handler?: string | null;
}

export interface ResourceDraft extends Omit<ResourceOptions, 'crud' | 'visibility'> {
  readonly class: Class;
  shortName: string;
  visibility?: PerSection<Visibility | readonly Visibility[]>;
  fields: Record<string, FieldDraft>;
  operations: Record<string, OperationDraft>;
}

export interface Drafts {
  /** By the name of the class. */
  resources: Record<string, ResourceDraft>;
  global: GlobalConfig;
}

export function draftResource(target: Class, entity: EntityMetadata | undefined): ResourceDraft {
  let draft: ResourceDraft = {
    class: target,
    shortName: target.name,
    fields: draftFields(target, entity),
    operations: {},
  };
  for (const { iri, visibility, crud, ...rest } of declaredResource(target)) {
    const rules = sections.flatMap((section) =>
      visibility?.[section] ? [[section, [visibility[section]].flat()]] : [],
    );
    draft = merge(draft, {
      ...rest,
      iri: iriPerSection(iri),
      visibility: visibility && (Object.fromEntries(rules) as object),
    }) as ResourceDraft;
    draft = withCrud(draft, { crud });
  }
  return draft;
}

function draftFields(target: Class, entity: EntityMetadata | undefined): Record<string, FieldDraft> {
  const declared = declaredFields(target);
  const properties = new Set([
    ...defaultMetadataStorage.getExposedMetadatas(target).flatMap(({ propertyName }) => propertyName ?? []),
    ...[...(entity?.columns ?? []), ...(entity?.relations ?? [])].map(({ propertyName }) => propertyName),
    ...declared.keys(),
  ]);
  const fields: Record<string, FieldDraft> = {};
  for (const property of properties) {
    const { name, groups = [] } = defaultMetadataStorage.findExposeMetadata(target, property)?.options ?? {};
    const ignore = Boolean(defaultMetadataStorage.findExcludeMetadata(target, property));
    fields[property] = { ...declared.get(property), ...(name && { name }), ...(ignore && { ignore }), groups };
  }
  return fields;
}

/** Adds a controller's operations to the drafts of their resources. */
export function draftOperations(controller: object, draftOf: (target: Class) => ResourceDraft): void {
  const declared = declaredController(controller.constructor);
  if (!declared) return;
  const { section } = declared;
  for (const { kind, path, options, handler } of declaredOperations(controller.constructor)) {
    const { resource: target = declared.resource, name: given, ...settings } = { ...declared.defaults, ...options };
    const resource = draftOf(target);
    const name = given ?? operationName('sylius_api', section, declared.name ?? snakeCase(target.name), kind);
    if (Object.hasOwn(resource.operations, name)) throw new Error(`Two operations are named ${name}. Give one a name.`);
    const groups = heldGroups(resource, section, kind, !handler);
    resource.operations[name] = {
      kind,
      path: `/${section}${path}`,
      ...groups,
      ...settings,
      controller,
      ...(handler && { handler }),
    };
  }
}
