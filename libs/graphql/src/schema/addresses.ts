import { GraphQLID, type GraphQLInputFieldConfig, GraphQLNonNull, GraphQLString } from 'graphql';
import { API_PREFIX, notFound, type OperationModel, type ResourceModel } from '#lib/api';
import type { Row } from '../execution/connection.js';
import type { Namespace } from './names.js';

export const VARIABLE = '{}';

/** The segments of a template below its section, with the variables' names left out. */
export const segmentsOf = (template: string): string[] =>
  template
    .slice(API_PREFIX.length)
    .replace(/\{[^}]+\}/g, VARIABLE)
    .split('/')
    .slice(2);

/** An operation's path, read as the IRI of a row and what follows it. */
export interface Address {
  /** The resource with the longest IRI that the path starts with. */
  readonly subject?: ResourceModel;
  readonly rest: readonly string[];
  /** The resource whose IRIs are the path and one more variable. */
  readonly collectionOf?: ResourceModel;
}

export function addressOf({ route, model, section }: OperationModel, resources: readonly ResourceModel[]): Address {
  const segments = segmentsOf(route.template);
  const identifiedBy = (path: readonly string[]): ResourceModel | undefined =>
    [model, ...resources].find(({ iri }) => iri[section] && segmentsOf(iri[section].template).join() === path.join());
  const collectionOf = identifiedBy([...segments, VARIABLE]);
  for (let length = segments.length; length > 0; length--) {
    const subject = identifiedBy(segments.slice(0, length));
    if (subject) return { subject, rest: segments.slice(length), collectionOf };
  }
  return { rest: segments, collectionOf };
}

export interface PathArguments {
  readonly fields: Record<string, GraphQLInputFieldConfig>;
  /** The variables of the operation's path. */
  read(given: Row): Record<string, string>;
}

/** The subject's IRI goes by `iriName`, and any further variable by its own name. */
export function pathArguments(
  { route, section }: OperationModel,
  { subject }: Address,
  iriName: string,
  names: Namespace,
): PathArguments {
  const template = subject?.iri[section];
  const covered = template?.variables ?? [];
  const iri = template && names.claim(iriName);
  const others = route.variables.slice(covered.length).map((variable) => names.claim(variable));
  const description = `The IRI of the ${subject?.shortName}.`;
  return {
    fields: {
      ...(iri && { [iri]: { type: new GraphQLNonNull(GraphQLID), description } }),
      ...Object.fromEntries(others.map((name) => [name, { type: new GraphQLNonNull(GraphQLString) }])),
    },
    read(given) {
      const parsed = template ? template.parse(given[iri!] as string) : {};
      if (!parsed) throw notFound(`"${iri}" must be an IRI like ${template!.template}.`);
      const values = [...covered.map((name) => parsed[name]), ...others.map((name) => given[name] as string)];
      return Object.fromEntries(route.variables.map((name, index) => [name, values[index]]));
    },
  };
}
