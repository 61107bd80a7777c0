import type { IriTemplate } from '../../model/iri-template.js';
import type { OperationModel } from '../../model/operation-model.js';

interface OperationObject {
  parameters?: { name?: string; in?: string }[];
}

/** OpenAPI forbids two paths that differ only in the names of their variables, so the first one's names hold. */
export class Paths {
  readonly items: Record<string, Record<string, object>> = {};
  private readonly routes = new Map<string, IriTemplate>();

  add({ route, method }: OperationModel, description: OperationObject): void {
    const first = this.routes.get(route.shape) ?? route;
    this.routes.set(route.shape, first);
    const parameters = description.parameters?.map((each) =>
      each.in === 'path' ? { ...each, name: first.variables[route.variables.indexOf(each.name!)] } : each,
    );
    (this.items[first.template] ??= {})[method.toLowerCase()] = { ...description, parameters };
  }
}
