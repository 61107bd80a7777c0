import type { RequestContext } from '../../context/context.js';
import { namesIn, valuesOf } from '../../filters/query-values.js';
import type { Entity } from '../../model/entity.js';
import type { Document } from '../../plan/serializer.js';
import { type Includes, parseIncludes } from '../../plan/view.js';
import { memberName } from './json-api-names.js';
import { fieldsetsOf, queryOf } from './json-api-query.js';
import { type Parts, partsOf, type Relation } from './parts.js';

interface ResourceObject {
  readonly id: string;
  readonly type: string;
  attributes?: Document;
  relationships?: Document;
}

/** Collects the resource objects of one response, each of them once. */
export class CompoundDocument {
  private readonly resources = new Map<string, ResourceObject>();
  private readonly fieldsets: Map<string, Set<string>>;
  private readonly includes: Includes;

  constructor(private readonly context: RequestContext) {
    this.fieldsets = fieldsetsOf(queryOf(context.request.url));
    this.includes = parseIncludes(context.shape?.includes ?? valuesOf(context.query, 'include').flatMap(namesIn));
  }

  /** `idOf` stands in for the IRI of a resource that has none. */
  of(
    entities: readonly Entity[],
    idOf: (index: number) => string,
  ): { data: ResourceObject[]; included?: ResourceObject[] } {
    const { context } = this;
    const { linked, view } = context.plan;
    const data = entities.map((entity, index) => {
      const parts = partsOf(linked(entity, context, {}), view, context.section);
      return this.add(parts.iri ?? idOf(index), view.model.shortName, parts, this.includes);
    });
    const primary = new Set(data);
    const included = [...this.resources.values()].filter((resource) => !primary.has(resource));
    return { data, ...(this.includes.size > 0 && { included }) };
  }

  /** A row that is reached by two paths has the fields of both. */
  private add(id: string, type: string, { attributes, relations }: Parts, includes: Includes): ResourceObject {
    const resource = this.resources.get(`${type} ${id}`) ?? { id, type };
    this.resources.set(`${type} ${id}`, resource);
    const isWanted = (name: string): boolean => this.fieldsets.get(type)?.has(name) ?? true;
    for (const [name, value] of Object.entries(attributes)) {
      if (isWanted(name)) (resource.attributes ??= {})[memberName(name)] = value;
    }
    for (const relation of relations) {
      const { name } = relation.field;
      const { target } = relation.field.relation!;
      if (isWanted(name)) (resource.relationships ??= {})[memberName(name)] = { data: linkageOf(relation) };
      const below = includes.get(name);
      for (const { iri, embedded } of relation.targets) {
        if (below && embedded) this.add(iri, target.shortName, embedded, below);
      }
    }
    return resource;
  }
}

function linkageOf({ field: { relation, keyBy }, targets }: Relation): unknown {
  const identifiers = targets.map(({ iri, key }) => ({
    type: relation!.target.shortName,
    id: iri,
    ...(keyBy && key !== undefined && { meta: { [keyBy]: key } }),
  }));
  return relation!.many ? identifiers : (identifiers.at(0) ?? null);
}
