import type { FastifyReply } from 'fastify';
import {
  type GraphQLFieldConfig,
  type GraphQLFieldConfigMap,
  GraphQLID,
  GraphQLInputObjectType,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLString,
} from 'graphql';
import {
  ApiError,
  type Call,
  notFound,
  type OperationModel,
  plural,
  readByFields,
  retirementNote,
  type Shape,
} from '#lib/api';
import type { Row } from '../execution/connection.js';
import { readList } from '../execution/read-list.js';
import { Selected } from '../execution/selected.js';
import { ShapeBuilder } from '../execution/shape.js';
import { type Address, pathArguments } from './addresses.js';
import { BodyInput } from './body-input.js';
import { listOf, sliceArguments } from './connection-types.js';
import { type FilterArguments, filterArguments } from './filter-arguments.js';
import { legalName, lowerFirst, Namespace, upperFirst } from './names.js';
import { PlainTypes, propertiesOf } from './plain-types.js';
import { Node, type ResourceTypes } from './resource-types.js';
import { createdBy } from './root-names.js';
import type { SectionApi } from './section-api.js';

export type RootField = GraphQLFieldConfig<unknown, FastifyReply, Row>;

/** An operation, with its place in the schema. */
export interface Root {
  readonly operation: OperationModel;
  readonly address: Address;
  readonly name: string;
}

interface Payload {
  readonly fields: GraphQLFieldConfigMap<Row, unknown>;
  readonly shapeOf?: (selected: Selected) => Shape | undefined;
  readonly valueOf: (document: unknown, input: Row) => object | undefined;
}

/** Makes the field of `Query` or `Mutation` that runs an operation. */
export class RootFields {
  private readonly plain: PlainTypes;

  constructor(
    private readonly api: SectionApi,
    private readonly types: ResourceTypes,
    private readonly typeNames: Namespace,
  ) {
    this.plain = new PlainTypes(typeNames);
  }

  /** `items` are the operations that answer a GET of an IRI. */
  node(items: readonly OperationModel[]): RootField {
    return {
      type: Node,
      description: 'The row that an IRI names.',
      args: { id: { type: new GraphQLNonNull(GraphQLID) } },
      resolve: async (_, { id }, reply, info) => {
        const operation = items.find(({ route }) => route.parse(id as string));
        if (!operation) return null;
        const shape = this.shapeOf(operation, new Selected(info));
        const call = { variables: operation.route.parse(id as string)!, query: new URLSearchParams(), shape };
        const row = await this.readItem(operation, call, reply);
        return row && { ...row, __typename: this.types.nameOf(operation.model) };
      },
    };
  }

  item(root: Root): RootField {
    const { operation, address, name } = root;
    const { returns, model } = operation;
    const names = new Namespace();
    const path = pathArguments(operation, address, 'id', names);
    const filters = this.filtersOf(root, names);
    return {
      ...about(operation),
      type: returns ? this.plain.of(returns, upperFirst(name)) : this.types.of(model),
      args: { ...path.fields, ...filters.fields },
      resolve: (_, given, reply, info) => {
        const shape = this.shapeOf(operation, new Selected(info));
        return this.readItem(operation, { variables: path.read(given), query: filters.read(given), shape }, reply);
      },
    };
  }

  list(root: Root): RootField {
    const { operation, address } = root;
    const names = new Namespace(Object.keys(sliceArguments));
    const path = pathArguments(operation, address, 'id', names);
    const filters = this.filtersOf(root, names);
    const switches = operation.query.parameters.filter(
      ({ name, schema }) => schema?.type === 'boolean' && operation.extras?.[name],
    );
    return {
      ...about(operation),
      type: this.connectionOf(root),
      args: { ...path.fields, ...sliceArguments, ...filters.fields },
      resolve: (_, given, reply, info) => {
        const selected = new Selected(info);
        const query = filters.read(given);
        // An extra that a parameter of its name switches off is not computed unless it is selected.
        for (const { name } of switches) if (!selected.fields().has(name)) query.set(name, 'false');
        const call = { variables: path.read(given), query, shape: this.shapeOf(operation, selected.rows) };
        return readList(this.api, operation, call, given, reply);
      },
    };
  }

  mutation(root: Root): RootField {
    const { operation, address, name } = root;
    const parent = createdBy(operation, address) && address.subject;
    const inputNames = new Namespace(['clientMutationId']);
    const path = pathArguments(operation, address, parent ? lowerFirst(parent.shortName) : 'id', inputNames);
    const body = new BodyInput(operation, this.typeNames).build(name, inputNames);
    const filters = this.filtersOf(root, new Namespace(['input']));
    const payload = this.payloadOf(root);
    const clientMutationId = { type: GraphQLString };
    const input = new GraphQLInputObjectType({
      name: this.typeNames.claim(`${name}Input`),
      fields: { ...path.fields, ...body.fields, clientMutationId },
    });
    return {
      ...about(operation),
      type: new GraphQLObjectType({
        name: this.typeNames.claim(`${name}Payload`),
        fields: { ...payload.fields, clientMutationId },
      }),
      args: { input: { type: new GraphQLNonNull(input) }, ...filters.fields },
      resolve: async (_, given, reply, info) => {
        const values = given.input as Row;
        const shape = payload.shapeOf?.(new Selected(info));
        const call = { variables: path.read(values), query: filters.read(given), body: body.read(values), shape };
        const { document } = await this.api.runner.run(operation, call, reply);
        return { ...payload.valueOf(document, values), clientMutationId: values.clientMutationId };
      },
    };
  }

  private payloadOf({ operation, address: { subject, rest }, name }: Root): Payload {
    const { returns, sendsResource, sendsArray, model, method } = operation;
    if (returns) {
      const properties = propertiesOf(returns);
      const fields = this.plain.fields(properties ?? { result: returns }, upperFirst(name));
      return { fields, valueOf: (result) => (properties ? (result as object) : { result }) };
    }
    if (sendsResource) {
      const key = legalName(lowerFirst(sendsArray ? plural(model.shortName) : model.shortName));
      return {
        fields: { [key]: { type: sendsArray ? listOf(this.types.of(model)) : this.types.of(model) } },
        shapeOf: (selected) => this.shapeOf(operation, selected.at(key)),
        valueOf: (document) => ({ [key]: document }),
      };
    }
    if (method !== 'DELETE' || !subject || rest.length > 0) return { fields: {}, valueOf: () => undefined };
    const key = legalName(lowerFirst(subject.shortName));
    return {
      fields: { [key]: { type: this.types.of(subject), description: 'Only its id is left.' } },
      valueOf: (_, { id }) => ({ [key]: { '@id': id } }),
    };
  }

  private connectionOf({ operation: { model, extras }, name }: Root): GraphQLObjectType {
    if (!extras) return this.types.connectionOf(model);
    const usual = this.types.connectionFieldsOf(model);
    return new GraphQLObjectType({
      name: this.typeNames.claim(`${upperFirst(name)}CursorConnection`),
      fields: { ...usual, ...this.plain.fields(extras, upperFirst(name), new Namespace(Object.keys(usual))) },
    });
  }

  private filtersOf({ operation, name: owner }: Root, names: Namespace): FilterArguments {
    const { plans, settings } = this.api;
    const own = operation.query.parameters.filter((each) => each.in !== 'header' && each.openApi !== false);
    const naming = { owner, names, typeNames: this.typeNames, separator: settings.graphql.nestingSeparator };
    return filterArguments([...readByFields(plans.of(operation).view), ...own], naming);
  }

  private shapeOf(operation: OperationModel, selected: Selected): Shape | undefined {
    return operation.sendsResource ? new ShapeBuilder(this.api, this.types).build(operation, selected) : undefined;
  }

  /** A row that is not there, or is hidden, is null. A 404 with a reason of its own stays an error. */
  private async readItem(operation: OperationModel, call: Call, reply: FastifyReply): Promise<Row | null> {
    try {
      return (await this.api.runner.run(operation, call, reply)).document as Row;
    } catch (error) {
      if (error instanceof ApiError && error.status === 404 && error.message === notFound().message) return null;
      throw error;
    }
  }
}

function about(operation: OperationModel): Partial<RootField> {
  const { summary, description, method, route } = operation;
  const paragraphs = [summary, description, `Runs \`${method} ${route.template}\`.`];
  return { description: paragraphs.filter(Boolean).join('\n\n'), deprecationReason: retirementNote(operation) };
}
