import { RouteParamtypes, ROUTE_ARGS_METADATA } from '@nestjs/common/internal';
import type { Context } from '../context/context.js';
import type { Class } from '../declare/types.js';
import type { Filter } from '../filters/filter.js';
import type { OperationDefinition } from './definitions.js';
import { IriTemplate } from './iri-template.js';
import type { ResourceModel } from './resource-model.js';

export type HttpMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** The one description behind an operation's route, access rule, input, SQL, output and documentation. */
export interface OperationModel extends Readonly<OperationDefinition> {
  readonly method: HttpMethod;
  readonly route: IriTemplate;
  readonly model: ResourceModel;
  /** The class of the handler's `@Body()`. */
  readonly command: ResourceModel | undefined;
  /** Every variable of the path, with the property path behind it. */
  readonly uriVariables: Readonly<Record<string, string>>;
  readonly filters: readonly Filter[];
  readonly validationGroups: readonly string[];
  /** Whether a success carries the resource. */
  readonly sendsResource: boolean;
}

export function compileOperation(
  definition: OperationDefinition,
  modelOf: (target: Class) => ResourceModel,
): OperationModel {
  const { kind, section, path, status } = definition;
  const route = new IriTemplate(section, path);
  const command = commandOf(definition);
  return Object.freeze({
    ...definition,
    method: kind === 'list' ? 'GET' : (kind.toUpperCase() as HttpMethod),
    route,
    model: modelOf(definition.resource),
    command: command && modelOf(command),
    uriVariables: Object.fromEntries(route.variables.map((name) => [name, definition.uriVariables?.[name] ?? name])),
    filters: definition.filters ?? [],
    validationGroups: definition.validationGroups ?? definition.writeGroups,
    sendsResource: status !== 202 && status !== 204 && !definition.returns,
  });
}

function commandOf({ controller, handler }: OperationDefinition): Class | undefined {
  if (!handler) return undefined;
  const parameters = (Reflect.getMetadata(ROUTE_ARGS_METADATA, controller.constructor, handler) ?? {}) as Record<
    string,
    { index: number }
  >;
  const body = Object.keys(parameters).find((key) => key.startsWith(`${RouteParamtypes.BODY}:`));
  const types = Reflect.getMetadata('design:paramtypes', controller, handler) as Class[];
  const type = body === undefined ? undefined : types[parameters[body].index];
  return type === Object ? undefined : type;
}

export function allows(operation: OperationModel, { caller }: Context): boolean {
  return operation.access === 'public' || (caller?.may(operation) ?? false);
}
