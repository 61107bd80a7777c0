import type { Limits } from '#lib/settings';
import { INTEGER, STRING } from '../../declare/json-schemas.js';
import type { JsonSchema } from '../../declare/types.js';
import { ApiError } from '../../errors/api-error.js';
import type { Parameter } from '../../filters/filter.js';
import type { ApiModels } from '../../model/api-models.js';
import type { OperationModel } from '../../model/operation-model.js';
import type { ListedParameter } from '../../parameters/parameter-model.js';
import { parseIncludes, readByFields, type View, ViewBuilder } from '../../plan/view.js';
import { DEFAULT_PAGE_SIZE, pagingParameters } from '../../read/pagination.js';

const PAGE: JsonSchema = { ...INTEGER, minimum: 1, default: 1 };

export function sharedParameters({ pageSize }: Limits): Record<string, object> {
  return {
    page: { name: 'page', in: 'query', schema: PAGE },
    itemsPerPage: {
      name: 'itemsPerPage',
      in: 'query',
      description: `More than ${pageSize} counts as ${pageSize}. With 0, only the total is sent.`,
      schema: { ...INTEGER, minimum: 0, default: Math.min(DEFAULT_PAGE_SIZE, pageSize) },
    },
    'Idempotency-Key': {
      name: 'Idempotency-Key',
      in: 'header',
      description:
        'A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the ' +
        'first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422.',
      schema: { ...STRING, minLength: 1, maxLength: 255 },
    },
    'Accept-Language': {
      name: 'Accept-Language',
      in: 'header',
      description: "The locale of translated text, such as `de-DE`. Defaults to the channel's.",
      schema: STRING,
    },
  };
}

/** The relations that `include` would turn from IRIs into objects. */
export function includable(operation: OperationModel, view: View, models: ApiModels): string[] {
  const builder = new ViewBuilder(models, operation.section);
  const names = view.fields.filter(({ field }) => field.relation).map(({ field }) => field.name);
  return names.filter((name) => {
    try {
      return builder
        .build(view.model, { groups: view.groups, groupGuards: operation.groupGuards, includes: parseIncludes([name]) })
        .fields.some((each) => each.includedAs);
    } catch (error) {
      if (error instanceof ApiError) return false;
      throw error;
    }
  });
}

export function parametersOf(operation: OperationModel, view: View, includes: readonly string[]): object[] {
  const { route, query } = operation;
  const paging = pagingOf(operation);
  const listed: ListedParameter[] = [
    ...readByFields(view),
    ...(includes.length > 0 ? [includeParameter(includes)] : []),
    ...query.parameters,
  ];
  const keyOf = ({ name, in: place }: ListedParameter): string =>
    place === 'header' ? name.toLowerCase() : `?${name}`;
  const own = new Map(listed.map((parameter) => [keyOf(parameter), parameter]));
  const reference = (name: string): object => ({ $ref: `#/components/parameters/${name}` });
  return [
    ...route.variables.map((name) => ({ name, in: 'path', required: true, schema: variableSchema(operation, name) })),
    ...[...own.values()].filter(({ openApi }) => openApi !== false).map(describeParameter),
    ...paging
      .filter((parameter) => !own.has(keyOf(parameter)))
      .map((parameter) => (parameter.isUsual ? reference(parameter.name) : describeParameter(parameter))),
    ...(own.has('accept-language') ? [] : [reference('Accept-Language')]),
    ...(operation.method === 'GET' || own.has('idempotency-key') ? [] : [reference('Idempotency-Key')]),
  ];
}

function describeParameter(parameter: ListedParameter): object {
  const { name, in: place = 'query', description, required, schema = STRING, openApi } = parameter;
  return { name, in: place, ...(description && { description }), ...(required && { required }), schema, ...openApi };
}

/** One that `isUsual` is among the shared parameters. */
function pagingOf(operation: OperationModel): (Parameter & { isUsual?: boolean })[] {
  const { pageParameter, itemsPerPageParameter, enabledParameter, partialParameter, ...settings } = operation.paging;
  const { itemsPerPage, maximumItemsPerPage: most, enabled, partial } = settings;
  const honoured = pagingParameters(operation);
  return [
    { name: pageParameter, schema: PAGE, isUsual: pageParameter === 'page' },
    {
      name: itemsPerPageParameter,
      description: most < Infinity ? `More than ${most} counts as ${most}.` : "The server's limit on pages holds.",
      schema: { ...INTEGER, minimum: 0, default: Math.min(itemsPerPage, most) },
      isUsual: itemsPerPageParameter === 'itemsPerPage' && itemsPerPage === DEFAULT_PAGE_SIZE && most === Infinity,
    },
    {
      name: enabledParameter,
      description: 'False sends the whole list.',
      schema: { type: 'boolean', default: enabled },
    },
    {
      name: partialParameter,
      description: 'True counts nothing, so there is no total and no last page.',
      schema: { type: 'boolean', default: partial },
    },
  ].filter(({ name }) => honoured.includes(name));
}

function includeParameter(relations: readonly string[]): Parameter {
  return {
    name: 'include',
    description:
      `Relations to send as objects in place of their IRIs, separated by commas: \`${relations.join('`, `')}\`. ` +
      "A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give.",
  };
}

/** A handler's variable need not stand for a field. */
function variableSchema({ model, uriVariables }: OperationModel, name: string): JsonSchema {
  const path = uriVariables[name] as string | undefined;
  const isField = path !== undefined && model.has(path.split('.')[0]);
  return isField && model.fieldAt(path).type === 'integer' ? INTEGER : STRING;
}
