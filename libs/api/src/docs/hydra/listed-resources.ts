import type { Section } from '../../declare/types.js';
import type { OperationModel } from '../../model/operation-model.js';
import type { ResourceModel } from '../../model/resource-model.js';

/** A resource as a Hydra client sees it: one collection at most, and the operations at an item's own IRI. */
export interface ListedResource {
  readonly model: ResourceModel;
  /** Its key in the entrypoint. */
  readonly key: string;
  readonly list: OperationModel | undefined;
  readonly create: OperationModel | undefined;
  readonly onItem: readonly OperationModel[];
}

/** Clients save a record with the first PUT or PATCH that they find. */
const ITEM_KINDS = ['get', 'put', 'patch', 'delete'];

/** Without a section, a resource that both have is listed as administrators see it. */
export function listResources(operations: readonly OperationModel[], section?: Section): ListedResource[] {
  const offered = operations.filter((operation) => !section || operation.section === section);
  const models = [...new Set(offered.filter(({ sendsResource }) => sendsResource).map(({ model }) => model))];
  return models
    .sort((a, b) => a.shortName.localeCompare(b.shortName, 'en'))
    .map((model) => {
      const all = offered.filter((operation) => operation.model === model);
      const shown = all.some((operation) => operation.section === 'admin') ? 'admin' : 'shop';
      const own = all.filter((operation) => operation.section === shown);
      const isElsewhere = ({ route }: OperationModel): number =>
        model.iri[shown]?.template.startsWith(`${route.template}/`) ? 0 : 1;
      const list = own
        .filter(({ kind, route }) => kind === 'list' && route.variables.length === 0)
        .sort((a, b) => isElsewhere(a) - isElsewhere(b) || a.path.length - b.path.length)
        .at(0);
      const atIri = own.filter(({ route }) => route.shape === model.iri[shown]?.shape);
      return {
        model,
        key: model.shortName.replace(/^./, (initial) => initial.toLowerCase()),
        list,
        create: own.find(({ kind, path }) => kind === 'post' && path === list?.path),
        onItem: ITEM_KINDS.flatMap((kind) => atIri.filter((operation) => operation.kind === kind)),
      };
    });
}
