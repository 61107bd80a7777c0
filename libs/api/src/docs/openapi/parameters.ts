import type { Limits } from '#lib/platform';
import type { JsonSchema } from '../../declare/types.js';
import { ApiError } from '../../errors/api-error.js';
import type { Parameter } from '../../filters/filter.js';
import type { ApiModels } from '../../model/api-models.js';
import type { OperationModel } from '../../model/operation-model.js';
import { parseIncludes, readByFields, type View, ViewBuilder } from '../../plan/view.js';
import { DEFAULT_PAGE_SIZE } from '../../read/page.js';
import { INTEGER, STRING } from './value-schemas.js';

export function sharedParameters({ pageSize }: Limits): Record<string, object> {
  return {
    page: { name: 'page', in: 'query', schema: { ...INTEGER, minimum: 1, default: 1 } },
    itemsPerPage: {
      name: 'itemsPerPage',
      in: 'query',
      description: `More than ${pageSize} counts as ${pageSize}. With 0, only the total is sent.`,
      schema: { ...INTEGER, minimum: 0, default: Math.min(DEFAULT_PAGE_SIZE, pageSize) },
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
  const { route, filters, parameters = [], kind, pagination } = operation;
  const query = [...filters.flatMap((filter) => filter.parameters), ...parameters, ...readByFields(view)];
  if (includes.length > 0) query.push(includeParameter(includes));
  const shared = [...(kind === 'list' && pagination !== false ? ['page', 'itemsPerPage'] : []), 'Accept-Language'];
  const distinct = new Map(query.filter(({ name }) => !shared.includes(name)).map((each) => [each.name, each]));
  return [
    ...route.variables.map((name) => ({ name, in: 'path', required: true, schema: variableSchema(operation, name) })),
    ...[...distinct.values()].map(({ name, description, required, schema = STRING }) => ({
      name,
      in: 'query',
      ...(description && { description }),
      ...(required && { required }),
      schema,
    })),
    ...shared.map((name) => ({ $ref: `#/components/parameters/${name}` })),
  ];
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
  const path = uriVariables[name];
  const isField = model.has(path.split('.')[0]);
  return isField && model.fieldAt(path).type === 'integer' ? INTEGER : STRING;
}
