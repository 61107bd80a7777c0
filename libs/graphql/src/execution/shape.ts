import {
  ApiError,
  badRequest,
  IDENTITY,
  MAX_INCLUDES,
  type OperationModel,
  type Shape,
  type View,
  type ViewField,
} from '#lib/api';
import type { ResourceTypes } from '../schema/resource-types.js';
import type { SectionApi } from '../schema/section-api.js';
import type { Selected } from './selected.js';

/** Turns a selection into the `include` and `properties` of one REST request. */
export class ShapeBuilder {
  private readonly includes: string[] = [];
  private readonly properties = new Set<string>();

  constructor(
    private readonly api: SectionApi,
    private readonly types: ResourceTypes,
  ) {}

  /** Throws if the selection holds what the operation does not send, so before a mutation has changed anything. */
  build(operation: OperationModel, selected: Selected): Shape | undefined {
    const { plans } = this.api;
    this.walk(plans.of(operation).view, selected, '', 0);
    const { method, handler, provider, hooks } = operation;
    // Code may count on every field of the operation's groups having been loaded.
    const narrows = method === 'GET' && !handler && !provider && hooks.length === 0;
    if (!narrows && this.includes.length === 0) return undefined;
    const shape = { includes: this.includes.sort(), properties: narrows ? [...this.properties].sort() : undefined };
    try {
      plans.forRequest({ operation, query: new URLSearchParams(), shape });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      throw badRequest(`${error.message.replace(/^include: /, '')} Select only its id.`);
    }
    return shape;
  }

  private walk(view: View, selected: Selected, prefix: string, included: number): void {
    const typeName = this.types.nameOf(view.model);
    this.properties.add(prefix + IDENTITY);
    // A normalizer may read any field of the document.
    if (view.normalizers.length > 0) for (const { field } of view.fields) this.properties.add(prefix + field.name);
    for (const [name, below] of selected.fields(typeName)) {
      if (name === 'id') continue;
      const shown = this.types.shownIn(view, name);
      if (!shown) {
        const place = prefix === '' ? 'here' : `in "${prefix.slice(0, -1)}"`;
        throw badRequest(`"${name}" of ${typeName} is not sent ${place}. Leave it out, or ask for the row by its id.`);
      }
      const path = prefix + shown.field.name;
      this.properties.add(path);
      if (shown.field.relation) this.follow(shown, shown.field.relation.many ? below.rows : below, path, included);
    }
  }

  private follow({ field, embedded }: ViewField, selected: Selected, path: string, included: number): void {
    const { models, plans, section, settings } = this.api;
    const { target } = field.relation!;
    const wanted = [...selected.fields(this.types.nameOf(target)).keys()].filter((name) => name !== 'id');
    const isInside = embedded && wanted.every((name) => this.types.shownIn(embedded, name));
    let view = embedded;
    // One that is embedded without fields of its own can be included like an IRI.
    if (wanted.length > 0 && !isInside && !embedded?.fields.some((each) => !each.field.addedBy)) {
      const operation = models.itemOperation(target, section);
      if (operation?.model !== target) throw badRequest(`"${field.name}" cannot be included. Select only its id.`);
      const { includeDepth } = settings.limits;
      if (++included > includeDepth)
        throw badRequest(`"${path}" follows more than ${includeDepth} relations in a row.`);
      if (this.includes.push(path) > MAX_INCLUDES)
        throw badRequest(`Follow at most ${MAX_INCLUDES} relations at once.`);
      view = plans.of(operation).view;
    }
    if (!view) return;
    const key = view.fields.find((each) => each.field.property === field.keyBy);
    if (key) this.properties.add(`${path}.${key.field.name}`);
    this.walk(view, selected, `${path}.`, included);
  }
}
