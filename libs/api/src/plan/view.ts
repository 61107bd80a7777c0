import type { Section } from '../declare/types.js';
import { badRequest } from '../errors/api-error.js';
import type { Parameter } from '../filters/filter.js';
import type { ApiModels } from '../model/api-models.js';
import type { OperationModel } from '../model/operation-model.js';
import { type FieldModel, named, type ResourceModel } from '../model/resource-model.js';
import { unknownName } from '../model/unknown-name.js';
import { fieldGuard } from '../access/access.js';
import { allOf, anyOf, type Guard } from '../access/rule.js';
import { EVERYWHERE } from '../declare/groups.js';
import type { Normalizer } from '../declare/normalizer.js';

/** The fields that a set of groups shows of a resource, and of the resources embedded in it. */
export interface View {
  readonly model: ResourceModel;
  readonly groups: readonly string[];
  readonly fields: readonly ViewField[];
  readonly normalizers: readonly Normalizer[];
}

export interface ViewField {
  readonly field: FieldModel;
  /** The field is sent only for the callers and rows that pass. */
  readonly guard?: Guard;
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

/** What decides the fields of a view. */
export interface ViewRequest {
  readonly groups: readonly string[];
  /** More groups, each with the rule under which it is sent. */
  readonly groupGuards?: ReadonlyMap<string, Guard>;
  readonly includes?: Includes;
  /** Keeps only the fields of these names. An empty entry keeps all that is below it. */
  readonly properties?: Includes;
}

export class ViewBuilder {
  constructor(
    private readonly models: ApiModels,
    private readonly section: Section,
  ) {}

  build(model: ResourceModel, request: ViewRequest, above: ResourceModel[] = []): View {
    const { groups, includes, properties } = request;
    // A rule about a row was written for the operation's own resource.
    const conditional = [...(request.groupGuards ?? [])].filter(
      ([, { needs }]) => above.length === 0 || needs.length === 0,
    );
    const always = [...groups, EVERYWHERE];
    const offered = model
      .fieldsIn([...always, ...conditional.map(([group]) => group)], this.section)
      .filter(({ readable }) => readable !== false);
    const relations = offered.filter(({ relation }) => relation).map(({ name }) => name);
    for (const name of includes?.keys() ?? []) {
      if (!relations.includes(name)) throw badRequest(`include: ${unknownName('relation', name, relations)}`);
    }
    const fields = offered
      .filter(({ name }) => !properties?.size || properties.has(name))
      .map((field): ViewField => {
        const isAlways = field.groups.some((group) => always.includes(group));
        const through = isAlways ? [] : conditional.filter(([group]) => field.groups.includes(group));
        const guard = allOf([anyOf(through.map(([, each]) => each)), fieldGuard(model, field)]);
        const below = { ...request, includes: includes?.get(field.name), properties: properties?.get(field.name) };
        return { field, guard, ...this.embedding(field, below, [...above, model]) };
      });
    return { model, groups, fields, normalizers: this.normalizersOf(model, groups, conditional) };
  }

  /** One that belongs to conditional groups alone runs under their rules. */
  private normalizersOf(model: ResourceModel, groups: readonly string[], conditional: [string, Guard][]): Normalizer[] {
    const always = model.normalizersIn(groups, this.section);
    return model.normalizersIn([...groups, ...conditional.map(([group]) => group)], this.section).map((each) => {
      if (always.includes(each)) return each;
      const guard = anyOf(conditional.filter(([group]) => each.groups!.includes(group)).map(([, rule]) => rule))!;
      return {
        adds: each.adds,
        needs: [...(each.needs ?? []), ...guard.needs],
        normalize(document, entity, context) {
          if (guard.test(context, entity)) each.normalize(document, entity, context);
        },
      };
    });
  }

  private embedding(field: FieldModel, request: ViewRequest, above: ResourceModel[]): Partial<ViewField> {
    const { groups, includes, properties } = request;
    const target = field.relation?.target;
    if (!target) return {};
    const back = field.relation.inverse && named(target.field(field.relation.inverse), groups, this.section).name;
    // Going back and forth would square the size of the response.
    if (back && includes?.has(back)) throw badRequest(`include: "${field.name}.${back}" only leads back.`);
    const hasFields = target.fieldsIn(groups, this.section).some(({ addedBy }) => !addedBy);
    // What is being written further up stays an IRI.
    const embedded = !target.iri[this.section] || (field.embed ?? (hasFields && !above.includes(target)));
    if (embedded && above.filter((each) => each === target).length > 1) {
      throw new Error(
        `"${field.property}" of ${above.at(-1)!.shortName} would be embedded without end. Give ${target.shortName} an "iri".`,
      );
    }
    if (embedded && (hasFields || !includes)) return { embedded: this.build(target, request, above) };
    if (!includes) return {};
    const operation = this.models.itemOperation(target, this.section);
    const isStored = Boolean(field.relation.stored ?? field.join ?? field.via);
    if (!operation || !isStored || !isPlainRead(operation, target) || needsParameter(operation))
      throw badRequest(`include: "${field.name}" cannot be included.`);
    const { groupGuards } = operation;
    return {
      embedded: this.build(target, { groups: operation.groups, groupGuards, includes, properties }),
      includedAs: operation,
    };
  }
}

/** Whether SQL alone reads `target`. A shop's own code may hold rules that the query knows nothing of. */
export function isPlainRead(
  { handler, provider, hooks, links, model }: OperationModel,
  target: ResourceModel,
): boolean {
  const hasOwnCode = Boolean(handler ?? provider) || hooks.some(({ on }) => on.endsWith('read'));
  return model === target && links.length === 0 && !hasOwnCode;
}

/** A parameter that must be sent, such as a key in a header, is a rule too. */
const needsParameter = ({ query }: OperationModel): boolean => query.parameters.some(({ required }) => required);

/** The property that a field's rows are loaded into. A narrowed list has one of its own. */
export function keyOf(field: FieldModel, section: Section): string {
  return field.only?.[section] ? `${field.property}$${section}` : field.property;
}
