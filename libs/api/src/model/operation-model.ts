import type { ApiModels } from './api-models.js';
import type { OperationDefinition } from './operation-definition.js';
import { IriTemplate } from './iri-template.js';
import type { ResourceModel } from './resource-model.js';
import { compileRule, type Guard } from '../access/rule.js';
import { retirementNote } from '../caching/retirement.js';
import type { HttpMethod } from '../declare/controllers.js';
import { commandOf } from '../declare/handler-parameters.js';
import type { Filter } from '../filters/filter.js';
import { compileQuery, type QueryModel } from '../parameters/query-model.js';
import { all, type Sql } from '../sql/sql.js';
import { Lifecycle } from '../state/lifecycle.js';
import { compileLink, type LinkModel } from '../state/links.js';
import { unknownName } from './unknown-name.js';

/** The one description behind an operation's route, access rule, input, SQL, output and documentation. */
export interface OperationModel extends Readonly<Omit<OperationDefinition, 'links'>> {
  readonly method: HttpMethod;
  readonly route: IriTemplate;
  readonly model: ResourceModel;
  /** The class of the handler's `@Body()`. */
  readonly command: ResourceModel | undefined;
  /** The variables of the path that stand for a property, with its path. */
  readonly uriVariables: Readonly<Record<string, string>>;
  readonly links: readonly LinkModel[];
  /** The `security`, if it is about the caller alone. */
  readonly callerGuard: Guard | undefined;
  /** The `security`, if it needs the row. */
  readonly objectGuard: Guard | undefined;
  /** The rule of each conditional group. */
  readonly groupGuards: ReadonlyMap<string, Guard>;
  readonly lifecycle: Lifecycle;
  /** Its filters and parameters. */
  readonly query: QueryModel;
  readonly filters: readonly Filter[];
  readonly validationGroups: readonly string[];
  /** Whether a success carries the resource. */
  readonly sendsResource: boolean;
}

export function compileOperation(definition: OperationDefinition, models: ApiModels): OperationModel {
  const modelOf = models.of;
  const {
    kind,
    section,
    path,
    status,
    controller,
    handler,
    security,
    conditionalGroups = {},
    uriVariables = {},
  } = definition;
  const route = new IriTemplate(section, path);
  const model = modelOf(definition.resource);
  const command = controller && handler ? commandOf(controller, handler) : undefined;
  const links = Object.entries(definition.links).map(([variable, link]) => {
    if (!route.variables.includes(variable)) throw new Error(unknownName('variable', variable, route.variables));
    return compileLink(link, { section, model, variable, path: uriVariables[variable] }, modelOf);
  });
  const plain = route.variables.filter((name) => !links.some((link) => link.variable === name && link.condition));
  const conditions = [definition.where ?? [], definition.extensions].flat();
  const guard = security ? compileRule(security, model) : undefined;
  const needsRow = Boolean(guard?.needs.length);
  let query: QueryModel | undefined;
  const operation: OperationModel = Object.freeze({
    ...definition,
    // What a filter may read depends on other operations, so this waits until all are compiled.
    get query() {
      return (query ??= compileQuery(operation, definition.querySources, models));
    },
    get filters() {
      return operation.query.filters;
    },
    method: kind === 'list' ? 'GET' : (kind.toUpperCase() as HttpMethod),
    route,
    model,
    command: command && modelOf(command),
    uriVariables: Object.fromEntries(plain.map((name) => [name, uriVariables[name] ?? name])),
    links,
    where: conditions.length > 0 ? (row: string, sql: Sql) => all(conditions.map((each) => each(row, sql))) : undefined,
    callerGuard: needsRow ? undefined : guard,
    objectGuard: needsRow ? guard : undefined,
    groupGuards: new Map(Object.entries(conditionalGroups).map(([group, rule]) => [group, compileRule(rule, model)])),
    deprecated: retirementNote(definition),
    lifecycle: new Lifecycle(definition.hooks),
    iriOnly: definition.iriOnly && kind === 'list',
    validationGroups: definition.validationGroups ?? definition.writeGroups,
    sendsResource: status !== 202 && status !== 204 && !definition.returns,
  });
  return operation;
}
