import type { Section } from '../declare/types.js';
import { badRequest } from '../errors/api-error.js';
import type { Parameter } from '../filters/filter.js';
import type { ApiModels } from '../model/api-models.js';
import type { OperationModel } from '../model/operation-model.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { unknownName } from '../model/unknown-name.js';

/** The fields that a set of groups shows of a resource, and of the resources embedded in it. */
export interface View {
  readonly model: ResourceModel;
  readonly groups: readonly string[];
  readonly fields: readonly ViewField[];
}

export interface ViewField {
  readonly field: FieldModel;
  /** Absent for a plain value, and for a relation that is sent as IRIs. */
  readonly embedded?: View;
  /** Set when it is `include` that embeds it: the operation whose fields and access rule then apply. */
  readonly includedAs?: OperationModel;
}

/** The query parameters that the values in a view depend on. */
export function readByFields({ fields }: View): Parameter[] {
  return fields.flatMap(({ field, embedded }) => [
    ...(field.parameters ?? []),
    ...(embedded ? readByFields(embedded) : []),
  ]);
}

/** Relations to embed, by their names in the API. */
export type Includes = Map<string, Includes>;

export function parseIncludes(paths: readonly string[]): Includes {
  const root: Includes = new Map();
  for (const path of paths) {
    let level = root;
    for (const name of path.split('.')) level = level.get(name) ?? level.set(name, new Map()).get(name)!;
  }
  return root;
}

export class ViewBuilder {
  constructor(
    private readonly models: ApiModels,
    private readonly section: Section,
  ) {}

  build(model: ResourceModel, groups: readonly string[], includes?: Includes, above: ResourceModel[] = []): View {
    const fields = model.fieldsIn(groups);
    const relations = fields.filter(({ relation }) => relation).map(({ name }) => name);
    for (const name of includes?.keys() ?? []) {
      if (!relations.includes(name)) throw badRequest(`include: ${unknownName('relation', name, relations)}`);
    }
    const path = [...above, model];
    return {
      model,
      groups,
      fields: fields.map((field) => this.viewField(field, groups, includes?.get(field.name), path)),
    };
  }

  private viewField(
    field: FieldModel,
    groups: readonly string[],
    includes: Includes | undefined,
    above: ResourceModel[],
  ): ViewField {
    const target = field.relation?.target;
    if (!target) return { field };
    const back = field.relation.inverse && target.field(field.relation.inverse).name;
    // Going back and forth would square the size of the response.
    if (back && includes?.has(back)) throw badRequest(`include: "${field.name}.${back}" only leads back.`);
    const hasFields = target.fieldsIn(groups).length > 0;
    // What is being written further up stays an IRI.
    const embedded = !target.iri[this.section] || (field.embed ?? (hasFields && !above.includes(target)));
    if (embedded && (hasFields || !includes)) return { field, embedded: this.build(target, groups, includes, above) };
    if (!includes) return { field };

    const operation = this.models.itemOperation(target, this.section);
    const isStored = Boolean(field.relation.stored ?? field.join ?? field.via);
    // A handler may hold rules that the query knows nothing of.
    if (!operation || operation.handler || !isStored) throw badRequest(`include: "${field.name}" cannot be included.`);
    return { field, embedded: this.build(target, operation.groups, includes), includedAs: operation };
  }
}

/** The property that a field's rows are loaded into. A narrowed list has one of its own. */
export function keyOf(field: FieldModel, section: Section): string {
  return field.only?.[section] ? `${field.property}$${section}` : field.property;
}
